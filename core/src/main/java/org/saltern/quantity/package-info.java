/** Numbers with units of measure. Everything past the edges computes in SI and US dollars. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.quantity;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
