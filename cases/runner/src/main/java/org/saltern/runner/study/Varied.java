package org.saltern.runner.study;

import java.util.OptionalDouble;
import org.saltern.input.Value;
import org.saltern.runner.internal.study.Values;

/**
 * A varied name.
 *
 * @param unit of the numbers in its column; empty for pure numbers and words
 */
public record Varied(String name, String unit) {
    /** A value in this unit; empty if it is a word. */
    public OptionalDouble number(Value value) {
        return Values.numberIn(unit, value);
    }
}
