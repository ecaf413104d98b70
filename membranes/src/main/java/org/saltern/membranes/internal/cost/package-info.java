/** Cost models of whole membrane plants. */
package org.saltern.membranes.internal.cost;
