/** Units that make salts from brine, found as plugins. */
@NullMarked
package org.saltern.salt.internal;

import org.jspecify.annotations.NullMarked;
