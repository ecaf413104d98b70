package org.saltern.internal.plant;

import java.util.Objects;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;

/** A named number for the result. */
public record NamedValue(String name, Expr si, Measure shownIn) {
    public NamedValue {
        Objects.requireNonNull(name, "a result has no name");
        Objects.requireNonNull(si, "a result is null");
        Objects.requireNonNull(shownIn, "a result has no unit of measure");
    }
}
