/** Takes a design to a local optimum, with whole counts and no idle parts. */
package org.saltern.solvers.builtin.internal.local;
