/** The evolutionary search over layouts. */
package org.saltern.solvers.builtin.internal.search;
