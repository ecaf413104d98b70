/** What the ions of a water could sell for as salts. */
@NullMarked
package org.saltern.salt.internal.screening;

import org.jspecify.annotations.NullMarked;
