/** Writes a formulation in the formats that other solvers read. */
package org.saltern.solvers.builtin.internal.export;
