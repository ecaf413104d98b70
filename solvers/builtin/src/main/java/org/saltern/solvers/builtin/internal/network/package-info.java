/** Water networks, solved through their linear structure. */
@NullMarked
package org.saltern.solvers.builtin.internal.network;

import org.jspecify.annotations.NullMarked;
