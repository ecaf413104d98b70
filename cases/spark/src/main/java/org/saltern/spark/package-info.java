/** Solves the points of a study on an Apache Spark cluster. */
@NullMarked
package org.saltern.spark;

import org.jspecify.annotations.NullMarked;
