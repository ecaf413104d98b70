/** Spiral-wound RO, element by element. */
package org.saltern.membranes.internal.spiral;
