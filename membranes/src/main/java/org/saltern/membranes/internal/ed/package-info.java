/** Electrodialysis. */
@NullMarked
package org.saltern.membranes.internal.ed;

import org.jspecify.annotations.NullMarked;
