package org.saltern.runner.study;

import java.util.List;
import org.saltern.input.Value;

/**
 * One run of a study.
 *
 * @param values one for each name of its {@link Job}; an empty text leaves the case's own value
 */
public record Point(int index, List<Value> values) {
    /** Leaves the case's own value. */
    public static final Value UNCHANGED = Value.of("");

    public Point {
        values = List.copyOf(values);
    }
}
