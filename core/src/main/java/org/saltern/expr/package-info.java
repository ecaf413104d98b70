/** Expressions that read like formulas, and the tape that evaluates and differentiates them. */
@NullMarked
package org.saltern.expr;

import org.jspecify.annotations.NullMarked;
