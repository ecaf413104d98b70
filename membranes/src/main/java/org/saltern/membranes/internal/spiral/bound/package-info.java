/** The bound on the cost of spiral-wound RO stages in series. */
@NullMarked
package org.saltern.membranes.internal.spiral.bound;

import org.jspecify.annotations.NullMarked;
