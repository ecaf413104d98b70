/** Runs one unit type on its own, and checks that it keeps the contract of all units. */
@NullMarked
package org.saltern.testing;

import org.jspecify.annotations.NullMarked;
