/** Measurements of speed and reliability. None of them is a test. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.saltern.benchmarks;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
