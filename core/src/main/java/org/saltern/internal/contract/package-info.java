/** The checks that every unit type must pass. */
@NullMarked
package org.saltern.internal.contract;

import org.jspecify.annotations.NullMarked;
