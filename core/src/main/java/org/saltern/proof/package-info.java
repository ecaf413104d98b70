/** Lower bounds on the objective: the equations that they rest on, and the plugins that prove or export them. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.proof;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
