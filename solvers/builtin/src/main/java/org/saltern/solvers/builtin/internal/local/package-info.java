/** Takes a design to a local optimum, with whole counts and no idle parts. */
@NullMarked
package org.saltern.solvers.builtin.internal.local;

import org.jspecify.annotations.NullMarked;
