/** A checked design, as numbers. */
@NullMarked
package org.saltern.result;

import org.jspecify.annotations.NullMarked;
