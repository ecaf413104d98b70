/** The tuned numbers of the searches. */
@NullMarked
package org.saltern.solvers.builtin.internal.tuning;

import org.jspecify.annotations.NullMarked;
