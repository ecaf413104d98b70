/** Sweeps, samples and trade-offs: many runs of one case, saved point by point and resumable. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.runner.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
