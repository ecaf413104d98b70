package org.saltern.builder;

import java.util.List;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;

/**
 * A unit type or cost model with its settings. Plugins declare those, so they go by name, as {@code saltern units}
 * lists them. A setting inside a group has a dotted name, such as {@code removal.COD}.
 */
public final class Setup {
    private static final String TYPE = "type";

    final String type;
    final Section keys;

    private Setup(String type, Section keys) {
        this.type = type;
        this.keys = keys;
    }

    /** With the defaults of a type, such as {@code ro-spiral} or {@code ro-plant}. */
    public static Setup of(String type) {
        return new Setup(type, Section.empty().with(TYPE, type));
    }

    public Setup with(String setting, Quantity value) {
        return put(setting, value);
    }

    /** For a count or a fraction. A setting that has a unit refuses a bare number. */
    public Setup with(String setting, double value) {
        return put(setting, Quantity.of(value, ""));
    }

    public Setup with(String setting, String choice) {
        return put(setting, choice);
    }

    public Setup with(String setting, boolean flag) {
        return put(setting, flag);
    }

    /** Leaves a setting to the solver, within a range. */
    public Setup deciding(String setting, Quantity min, Quantity max) {
        return put(setting, Section.range(min, max));
    }

    /** The same for a count or a fraction. */
    public Setup deciding(String setting, double min, double max) {
        return deciding(setting, Quantity.of(min, ""), Quantity.of(max, ""));
    }

    private Setup put(String setting, Object value) {
        return new Setup(type, keys.with(List.of(setting.split("\\.", -1)), value));
    }

    Value settings() {
        return keys.table().without(TYPE);
    }
}
