/** Global lower bounds from enclosures and linear relaxations of a case's own equations. */
package org.saltern.solvers.builtin.internal.proof;
