/** Back ends for linear programs, and branch and bound over them. */
package org.saltern.solvers.builtin.internal.lp;
