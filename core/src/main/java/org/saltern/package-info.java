/** The library's entry point: {@link org.saltern.Saltern} checks and solves cases. */
@NullMarked
package org.saltern;

import org.jspecify.annotations.NullMarked;
