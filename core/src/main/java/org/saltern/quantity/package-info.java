/** Numbers with units of measure. Everything past the edges computes in SI and US dollars. */
@NullMarked
package org.saltern.quantity;

import org.jspecify.annotations.NullMarked;
