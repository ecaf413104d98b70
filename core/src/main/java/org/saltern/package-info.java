/** The library's entry point: {@link org.saltern.Saltern} checks and solves cases. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
