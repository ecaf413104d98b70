/** What a solver implements, and the superstructure and models it works on. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.solve;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
