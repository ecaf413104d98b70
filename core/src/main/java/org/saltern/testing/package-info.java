/** Runs one unit type on its own, and checks that it keeps the contract of all units. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.testing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
