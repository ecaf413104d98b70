/** Crystallisers of magnesium and calcium hydroxide. */
@NullMarked
package org.saltern.salt.internal.hydroxide;

import org.jspecify.annotations.NullMarked;
