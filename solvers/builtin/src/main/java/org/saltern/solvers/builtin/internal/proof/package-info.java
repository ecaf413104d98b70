/** Global lower bounds from enclosures and linear relaxations of a case's own equations. */
@NullMarked
package org.saltern.solvers.builtin.internal.proof;

import org.jspecify.annotations.NullMarked;
