/** Species, streams and fluid models. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.water;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
