/** The symbols of units of measure, and how they are read. */
@NullMarked
package org.saltern.internal.quantity;

import org.jspecify.annotations.NullMarked;
