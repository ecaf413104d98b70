/** The tuned numbers of the searches. */
package org.saltern.solvers.builtin.internal.tuning;
