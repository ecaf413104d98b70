/** Water networks, solved through their linear structure. */
package org.saltern.solvers.builtin.internal.network;
