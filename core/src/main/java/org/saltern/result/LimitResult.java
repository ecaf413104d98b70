package org.saltern.result;

import java.util.OptionalDouble;
import org.saltern.quantity.Quantity;

/**
 * A limit, and where the design stands against it.
 *
 * @param owner the unit, source, sink or pipe it belongs to, or {@code constraints}
 * @param worth for a binding limit of an optimised design, by how much the objective would fall if the limit were
 *     relaxed by one of its units (an equality: raised by one); a slope, so good for small changes only
 */
public record LimitResult(
        String owner,
        String name,
        Relation relation,
        Quantity value,
        Quantity limit,
        State state,
        OptionalDouble worth) {
    /** Limits are tested to 1e-6 relative. */
    public enum State {
        SLACK,
        BINDING,
        BROKEN
    }

    /** How far the value is beyond the limit, in the limit's unit; negative if there is room left. */
    public double excess() {
        return relation.excess(value.value(), limit.value());
    }
}
