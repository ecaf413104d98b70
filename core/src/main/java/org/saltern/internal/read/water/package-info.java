/** Reads the water of a source, and the chemistry that describes it. */
@NullMarked
package org.saltern.internal.read.water;

import org.jspecify.annotations.NullMarked;
