/** The genetic algorithm on polynomials that are fitted to the units' own models. */
package org.saltern.solvers.builtin.internal.metamodel;
