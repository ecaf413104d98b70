/** Pitzer's model of brines, and the fluid and the units that are built on it. */
@NullMarked
package org.saltern.salt.internal.chemistry;

import org.jspecify.annotations.NullMarked;
