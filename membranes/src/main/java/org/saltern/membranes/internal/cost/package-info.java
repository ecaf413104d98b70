/** Cost models of whole membrane plants. */
@NullMarked
package org.saltern.membranes.internal.cost;

import org.jspecify.annotations.NullMarked;
