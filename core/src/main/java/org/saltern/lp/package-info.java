/** Linear programs, and the plugin interface for the back ends that solve them. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.lp;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
