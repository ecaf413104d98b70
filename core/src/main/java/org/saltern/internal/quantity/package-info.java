/** The basis of a unit of measure, which quantities and the case reader share. */
package org.saltern.internal.quantity;
