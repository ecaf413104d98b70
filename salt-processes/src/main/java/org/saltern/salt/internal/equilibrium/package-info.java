/** Units that bring a brine to equilibrium with its solids. */
@NullMarked
package org.saltern.salt.internal.equilibrium;

import org.jspecify.annotations.NullMarked;
