/** A checked design, as numbers. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.result;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
