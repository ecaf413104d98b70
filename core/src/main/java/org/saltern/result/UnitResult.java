package org.saltern.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.saltern.input.Spelling;
import org.saltern.quantity.Quantity;

/**
 * An installed unit, or a plant cost model.
 *
 * @param settings every setting in use by dotted name: a {@link Quantity}, {@link String} or {@link Boolean}
 * @param decided the names of the settings that the solver chose
 */
public record UnitResult(
        String name,
        String type,
        Map<String, Object> settings,
        List<String> decided,
        Map<String, Quantity> results,
        Map<String, Profile<Double>> profiles) {
    public UnitResult {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        decided = List.copyOf(decided);
        results = Collections.unmodifiableMap(new LinkedHashMap<>(results));
        profiles = Collections.unmodifiableMap(new LinkedHashMap<>(profiles));
    }

    /**
     * A numeric setting, or else a result, by name.
     *
     * @throws IllegalArgumentException naming those that there are, if this is none
     */
    public Quantity number(String figure) {
        Map<String, Quantity> numbers = new LinkedHashMap<>(results);
        settings.forEach((key, value) -> {
            if (value instanceof Quantity number) {
                numbers.put(key, number);
            }
        });
        Quantity found = numbers.get(figure);
        if (found == null) {
            throw new IllegalArgumentException(name + ": " + Spelling.unknown("number", figure, numbers.keySet()));
        }
        return found;
    }
}
