package org.saltern.runner.study;

import java.util.List;
import org.saltern.input.Value;

/**
 * One run of a study.
 *
 * @param values one for each varied name; an empty text leaves the case's own value
 */
public record Point(int index, List<Value> values) {
    /** Leaves the case's own value. */
    public static final Value UNCHANGED = Value.of("");

    /** Copies the values. */
    public Point {
        values = List.copyOf(values);
    }
}
