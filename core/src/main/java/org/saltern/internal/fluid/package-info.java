/** The built-in fluids. */
@NullMarked
package org.saltern.internal.fluid;

import org.jspecify.annotations.NullMarked;
