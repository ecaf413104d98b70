package org.saltern.internal.plant;

import java.util.Objects;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.result.Relation;
import org.saltern.solve.Model;

/**
 * A limit of one model, in SI.
 *
 * @param target see {@link Model.Constraint}
 */
public record Limit(
        String owner, String name, Relation relation, Expr value, Expr bound, Measure shownIn, boolean target) {
    /** A breach up to this passes the check. */
    public static final double TOLERANCE = 1e-6;

    public Limit {
        Objects.requireNonNull(value, "the value of a limit is null");
        Objects.requireNonNull(bound, "a limit is null");
        Objects.requireNonNull(shownIn, "a limit has no unit of measure");
    }

    /** What a breach is relative to: the bound, or one shown unit where the bound is as good as zero. */
    public static double size(double boundSi, Measure shownIn) {
        return Math.abs(boundSi) > 1e-9 * shownIn.factor() ? Math.abs(boundSi) : shownIn.factor();
    }

    /** At values of its two sides, relative to its {@link #size}; negative if there is room left. */
    public double breach(double valueSi, double boundSi) {
        return relation.excess(valueSi, boundSi) / size(boundSi, shownIn);
    }

    /** Whether it holds whatever is decided, so that no solver need see it. */
    public boolean isAlwaysMet() {
        return value.isConstant() && bound.isConstant() && breach(value.value(), bound.value()) <= TOLERANCE;
    }

    /** Above zero when an inequality is broken. */
    public Expr excess() {
        return relation == Relation.AT_LEAST ? bound.minus(value) : value.minus(bound);
    }
}
