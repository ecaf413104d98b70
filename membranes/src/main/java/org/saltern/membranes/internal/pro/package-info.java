/** Pressure-retarded osmosis. */
package org.saltern.membranes.internal.pro;
