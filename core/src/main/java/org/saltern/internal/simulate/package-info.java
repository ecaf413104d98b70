/** Evaluates a flowsheet at one point, checks it and makes its result. */
@NullMarked
package org.saltern.internal.simulate;

import org.jspecify.annotations.NullMarked;
