/** The numerical methods that the engine, the solvers and the units share. It depends on no other package. */
@NullMarked
package org.saltern.numeric;

import org.jspecify.annotations.NullMarked;
