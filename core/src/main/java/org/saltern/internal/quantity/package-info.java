/** The basis of a unit of measure, which quantities and the case reader share. */
@NullMarked
package org.saltern.internal.quantity;

import org.jspecify.annotations.NullMarked;
