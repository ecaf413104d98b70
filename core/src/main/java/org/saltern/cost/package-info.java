/** Tagged quantities, cost lines and plant cost models. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.cost;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
