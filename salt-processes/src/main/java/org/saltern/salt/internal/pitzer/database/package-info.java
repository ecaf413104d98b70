/** The coefficients of Pitzer's model, built in or from a PHREEQC database. */
package org.saltern.salt.internal.pitzer.database;
