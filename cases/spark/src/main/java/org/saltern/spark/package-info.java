/** Solves the points of a study on an Apache Spark cluster. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.spark;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
