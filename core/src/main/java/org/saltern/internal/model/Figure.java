package org.saltern.internal.model;

import java.util.Objects;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;

/** A named number for the result. */
public record Figure(String name, Expr si, Measure shownIn) {
    public Figure {
        Objects.requireNonNull(name, "a result has no name");
        Objects.requireNonNull(si, "a result is null");
        Objects.requireNonNull(shownIn, "a result has no unit of measure");
    }
}
