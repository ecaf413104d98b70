package org.saltern.runner.study;

import java.util.OptionalDouble;
import org.saltern.input.Value;
import org.saltern.runner.internal.shared.Numbers;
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

    /** A value for people to read, without the unit. */
    public String shown(Value value) {
        OptionalDouble number = number(value);
        return number.isPresent() ? Numbers.of(number.getAsDouble(), 6) : Values.text(value);
    }

    /** The name with its unit. */
    public String title() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
