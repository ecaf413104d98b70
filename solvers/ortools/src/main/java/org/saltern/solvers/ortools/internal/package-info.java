/** GLOP, the simplex method of Google's OR-Tools, as a back end for linear programs. */
@NullMarked
package org.saltern.solvers.ortools.internal;

import org.jspecify.annotations.NullMarked;
