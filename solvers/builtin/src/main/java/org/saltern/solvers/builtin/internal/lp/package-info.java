/** Back ends for linear programs, and branch and bound over them. */
@NullMarked
package org.saltern.solvers.builtin.internal.lp;

import org.jspecify.annotations.NullMarked;
