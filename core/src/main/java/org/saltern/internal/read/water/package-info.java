/** Reads the water of a source, and the chemistry that describes it. */
package org.saltern.internal.read.water;
