/** Local optimisation of one layout: sequential quadratic programming on the tape's derivatives. */
@NullMarked
package org.saltern.solvers.builtin.internal.nlp;

import org.jspecify.annotations.NullMarked;
