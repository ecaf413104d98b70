/** The evolutionary search over layouts. */
@NullMarked
package org.saltern.solvers.builtin.internal.search;

import org.jspecify.annotations.NullMarked;
