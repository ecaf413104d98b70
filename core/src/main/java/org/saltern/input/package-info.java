/** A case as its author wrote it, and the faults that can be found in it. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.input;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
