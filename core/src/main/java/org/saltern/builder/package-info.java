/**
 * Builds a case in Java, starting from {@link org.saltern.builder.CaseBuilder}. The parts are immutable, so each method
 * gives a changed copy. A built case gets the same checks as a file, and a fault names the line of Java that caused it.
 */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.builder;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
