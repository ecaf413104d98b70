/** The declarations from which input checks and reference pages are derived. */
@NullMarked
package org.saltern.setting;

import org.jspecify.annotations.NullMarked;
