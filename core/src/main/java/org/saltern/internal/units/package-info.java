/** The unit types that stand for any technology. */
@NullMarked
package org.saltern.internal.units;

import org.jspecify.annotations.NullMarked;
