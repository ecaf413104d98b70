/** Spiral-wound RO, element by element. */
@NullMarked
package org.saltern.membranes.internal.spiral;

import org.jspecify.annotations.NullMarked;
