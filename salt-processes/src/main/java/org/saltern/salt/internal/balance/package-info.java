/** Salt processes that are described by a mass balance alone. */
@NullMarked
package org.saltern.salt.internal.balance;

import org.jspecify.annotations.NullMarked;
