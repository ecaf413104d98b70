/** Expressions that read like formulas, and the tape that evaluates and differentiates them. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.expr;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
