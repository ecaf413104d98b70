/** The entry point of the command line. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
