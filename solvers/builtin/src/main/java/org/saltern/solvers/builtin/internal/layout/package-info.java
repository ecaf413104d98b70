/** Makes and changes layouts. */
package org.saltern.solvers.builtin.internal.layout;
