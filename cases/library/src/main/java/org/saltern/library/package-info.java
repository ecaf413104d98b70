/** The bundled cases and publications. */
@API(status = API.Status.EXPERIMENTAL)
@NullMarked
package org.saltern.library;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
