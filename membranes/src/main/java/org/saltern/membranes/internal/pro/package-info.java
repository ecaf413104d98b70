/** Pressure-retarded osmosis. */
@NullMarked
package org.saltern.membranes.internal.pro;

import org.jspecify.annotations.NullMarked;
