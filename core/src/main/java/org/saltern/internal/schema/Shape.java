package org.saltern.internal.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A node of a JSON Schema. Any value of a case may be a {@code $parameter}, so every shape takes one. Shapes list their
 * types and avoid {@code anyOf} where they can, because an editor then marks the faulty key and not the map around it.
 */
record Shape(Map<String, Object> keywords) {
    static final String PARAMETER = "^\\$[A-Za-z_][\\w-]*$";
    static final Shape ANY = new Shape(Map.of());

    /** A YAML loader may make a number or a boolean of a name. */
    static final Shape TEXT = ofType("string", "number", "boolean");

    static final Shape FLAG =
            ofType("boolean", "string").matching("true or false", "^(" + anyCase("true|false|yes|no|on|off") + ")$");

    /** A list of names, or a single one. */
    static final Shape NAMES =
            ofType("array", "string", "number", "boolean", "null").with("items", TEXT);

    private static final Shape MAP = ofType("object", "string", "null").matching("keys with values");

    static Shape ofType(String... types) {
        return ANY.with("type", types.length == 1 ? types[0] : List.of(types));
    }

    /** A map with keys of the user's choosing. */
    static Shape mapOf(Shape values) {
        return MAP.others(values);
    }

    /** A map with no other keys than these. */
    static Shape closed(Map<String, Shape> properties) {
        return MAP.only(properties);
    }

    /** With the keys that a reader lists, and the shapes of those that are described. */
    static Shape closed(List<String> ofReader, Map<String, Shape> described) {
        return closed(keys(ofReader, described));
    }

    /** The reader's own list says which keys there are, so the schema cannot allow more or fewer. */
    static Map<String, Shape> keys(List<String> ofReader, Map<String, Shape> described) {
        Map<String, Shape> properties = new LinkedHashMap<>();
        ofReader.forEach(key -> properties.put(key, described.getOrDefault(key, ANY)));
        return properties;
    }

    static Shape choice(Collection<String> words) {
        Map<String, String> undescribed = new LinkedHashMap<>();
        words.forEach(word -> undescribed.put(word, ""));
        return choice(undescribed);
    }

    /** From each word to its description. */
    static Shape choice(Map<String, String> words) {
        List<Object> values = new ArrayList<>(words.keySet());
        words.keySet().stream().flatMap(Shape::asLoaded).distinct().forEach(values::add);
        Shape listed = ANY.with("enum", values);
        if (words.values().stream().anyMatch(description -> !description.isEmpty())) {
            listed = listed.with("enumDescriptions", List.copyOf(words.values()));
        }
        Shape parameter = ofType("string").with("pattern", PARAMETER);
        return values.isEmpty() ? parameter : anyOf(listed, parameter);
    }

    private static Stream<Object> asLoaded(String word) {
        if (word.matches("(?i)true|yes|on|false|no|off")) {
            return Stream.of(word.matches("(?i)true|yes|on"));
        }
        return word.matches("-?\\d+(\\.\\d+)?") ? Stream.of(Double.valueOf(word)) : Stream.empty();
    }

    static Shape anyOf(Shape... shapes) {
        return ANY.with("anyOf", List.of(shapes));
    }

    /** Draft 7 ignores what stands beside a reference, so it is wrapped. */
    static Shape reference(String definition) {
        return ANY.with("allOf", List.of(ANY.with("$ref", "#/definitions/" + definition)));
    }

    static Shape when(Shape condition, Shape consequence) {
        return ANY.with("if", condition).with("then", consequence);
    }

    /** Holds for a map that has the key, with a value of that shape. */
    static Shape having(String key, Shape value) {
        return ofType("object").requiring(List.of(key)).properties(Map.of(key, value));
    }

    static String anyCase(String pattern) {
        return pattern.toLowerCase(Locale.ROOT)
                .chars()
                .mapToObj(c -> Character.isLetter(c)
                        ? "[" + (char) c + (char) Character.toUpperCase(c) + "]"
                        : String.valueOf((char) c))
                .collect(Collectors.joining());
    }

    Shape with(String keyword, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(keywords);
        more.put(keyword, value);
        return new Shape(more);
    }

    Shape properties(Map<String, Shape> byKey) {
        return with("properties", byKey);
    }

    /** The shape of the values whose keys are not among the properties. */
    Shape others(Shape values) {
        return with("additionalProperties", values);
    }

    /** With these keys and no others. */
    Shape only(Map<String, Shape> byKey) {
        return properties(byKey).with("additionalProperties", false);
    }

    Shape within(Number min, Number max) {
        return with("minimum", min).with("maximum", max);
    }

    /** Text must match one of the patterns, or be a parameter. */
    Shape matching(String expected, String... patterns) {
        return with(
                        "pattern",
                        Stream.concat(Stream.of(PARAMETER), Stream.of(patterns)).collect(Collectors.joining("|")))
                .with("patternErrorMessage", "Expected " + expected + ", or a $parameter.");
    }

    Shape requiring(List<String> keys) {
        return keys.isEmpty() ? this : with("required", keys);
    }

    Shape about(String description) {
        Map<String, Object> described = new LinkedHashMap<>(Map.of("description", description));
        keywords.forEach(described::putIfAbsent);
        return new Shape(described);
    }

    /** With plain maps in place of shapes, all the way down. */
    Map<String, Object> tree() {
        return plain(keywords);
    }

    private static Map<String, Object> plain(Map<?, ?> map) {
        Map<String, Object> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> copy.put(key.toString(), plainValue(value)));
        return Collections.unmodifiableMap(copy);
    }

    private static Object plainValue(Object value) {
        if (value instanceof Shape shape) {
            return shape.tree();
        }
        if (value instanceof Map<?, ?> map) {
            return plain(map);
        }
        return value instanceof List<?> list
                ? list.stream().map(Shape::plainValue).toList()
                : value;
    }
}
