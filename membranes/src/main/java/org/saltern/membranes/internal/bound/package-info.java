/** A proven lower bound on the cost of RO stages in series. */
@NullMarked
package org.saltern.membranes.internal.bound;

import org.jspecify.annotations.NullMarked;
