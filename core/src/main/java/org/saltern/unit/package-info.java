/** What a technology implements to take part in a plant. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.unit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
