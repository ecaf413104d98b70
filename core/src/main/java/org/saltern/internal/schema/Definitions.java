package org.saltern.internal.schema;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The shapes that a schema holds once and refers to. */
final class Definitions {
    private final Map<String, String> safeNames = new HashMap<>();
    private final Map<String, Shape> shapes = new TreeMap<>();

    /** A reference to the shape of this name, which is made on first use. */
    Shape shared(String name, Supplier<Shape> shape) {
        String safe = safeNames.get(name);
        if (safe == null) {
            safe = name.replace("/", "-per-").replace("%", "percent").replaceAll("[^\\w-]+", "-");
            while (safeNames.containsValue(safe)) {
                safe += "_";
            }
            safeNames.put(name, safe);
            shapes.put(safe, shape.get());
        }
        return Shape.reference(safe);
    }

    Map<String, Shape> all() {
        return shapes;
    }
}
