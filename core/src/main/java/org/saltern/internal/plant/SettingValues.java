package org.saltern.internal.plant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.saltern.input.Origin;
import org.saltern.quantity.Measure;
import org.saltern.setting.Range;
import org.saltern.setting.Setting;

/**
 * The settings of one unit or cost model as read from a case, by name, with defaults filled in.
 *
 * @param path where they stand in the case
 * @param origins where each was written; one that was not has the {@code origin} of its owner
 */
public record SettingValues(String path, Origin origin, Map<String, Given> values, Map<String, Origin> origins) {
    /** The value of one setting. */
    public sealed interface Given {
        /** Its position among the decisions, or -1 if it is none. */
        default int decision() {
            return -1;
        }
    }

    /** A constant in SI, or the decision at a position that is not -1. */
    public record Amount(double si, int decision, Measure shownIn) implements Given {}

    /** Limits, which are no decision. */
    public record Limits(Range range) implements Given {}

    /** A choice or text. */
    public record Word(String text) implements Given {}

    /** A flag. */
    public record Flag(boolean on) implements Given {}

    /** A group, or a map by species or by the user's names. */
    public record Nested(SettingValues members) implements Given {}

    /** In SI; empty if the setting is absent or was at fault. */
    public OptionalDouble number(Setting setting) {
        return values.get(setting.name()) instanceof Amount amount
                ? OptionalDouble.of(amount.si())
                : OptionalDouble.empty();
    }

    /** The positions of the decisions among them. */
    public List<Integer> decisions() {
        return flattened().values().stream()
                .map(Given::decision)
                .filter(decision -> decision >= 0)
                .toList();
    }

    /** Every value that is not nested, by dotted name. */
    public Map<String, Given> flattened() {
        Map<String, Given> flat = new LinkedHashMap<>();
        values.forEach((name, given) -> {
            if (given instanceof Nested nested) {
                nested.members().flattened().forEach((member, leaf) -> flat.put(name + "." + member, leaf));
            } else {
                flat.put(name, given);
            }
        });
        return flat;
    }
}
