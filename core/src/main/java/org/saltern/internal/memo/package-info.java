/** Remembered answers of pure functions. */
@NullMarked
package org.saltern.internal.memo;

import org.jspecify.annotations.NullMarked;
