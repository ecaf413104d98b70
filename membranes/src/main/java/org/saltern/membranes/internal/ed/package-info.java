/** Electrodialysis. */
package org.saltern.membranes.internal.ed;
