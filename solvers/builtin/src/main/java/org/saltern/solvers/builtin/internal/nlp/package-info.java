/** Local optimisation of one layout: sequential quadratic programming on the tape's derivatives. */
package org.saltern.solvers.builtin.internal.nlp;
