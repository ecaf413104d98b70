/** The coefficients of Pitzer's model, built in or from a PHREEQC database. */
@NullMarked
package org.saltern.salt.internal.pitzer.database;

import org.jspecify.annotations.NullMarked;
