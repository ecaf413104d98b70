package org.saltern.internal.plant;

import java.util.Collection;
import java.util.function.Function;
import org.saltern.expr.Expr;

/** Sums of expressions over the parts of a plant. */
public final class Sums {
    private Sums() {}

    public static <T> Expr of(Collection<T> parts, Function<T, Expr> term) {
        return Expr.sum(parts.stream().map(term).toList());
    }
}
