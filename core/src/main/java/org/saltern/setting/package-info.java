/** The declarations from which input checks and reference pages are derived. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.setting;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
