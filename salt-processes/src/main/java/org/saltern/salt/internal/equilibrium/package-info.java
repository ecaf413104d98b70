/** Units that bring a brine to equilibrium with its solids. */
package org.saltern.salt.internal.equilibrium;
