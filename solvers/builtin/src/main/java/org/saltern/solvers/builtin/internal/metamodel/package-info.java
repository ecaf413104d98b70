/** The genetic algorithm on polynomials that are fitted to the units' own models. */
@NullMarked
package org.saltern.solvers.builtin.internal.metamodel;

import org.jspecify.annotations.NullMarked;
