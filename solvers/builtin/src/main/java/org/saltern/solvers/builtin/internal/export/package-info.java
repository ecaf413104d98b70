/** Writes a formulation in the formats that other solvers read. */
@NullMarked
package org.saltern.solvers.builtin.internal.export;

import org.jspecify.annotations.NullMarked;
