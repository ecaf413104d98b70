/** Makes and changes layouts. */
@NullMarked
package org.saltern.solvers.builtin.internal.layout;

import org.jspecify.annotations.NullMarked;
