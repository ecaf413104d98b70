package org.saltern.internal.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.saltern.input.Value;
import org.saltern.internal.plant.Concentrations;
import org.saltern.quantity.Quantity;
import org.saltern.setting.Setting;
import org.saltern.water.Species;

/** The schemas of declared settings. */
record SettingShapes(Definitions definitions, QuantityShapes quantities) {
    /** The settings first, then the other keys of their map. */
    Map<String, Shape> properties(List<Setting> settings, Map<String, Shape> otherKeys) {
        Map<String, Shape> properties = new LinkedHashMap<>();
        settings.forEach(setting -> properties.put(setting.name(), of(setting)));
        properties.putAll(otherKeys);
        return properties;
    }

    Shape group(List<Setting> settings) {
        return Shape.closed(properties(settings, Map.of())).requiring(required(settings));
    }

    /** Those that a case must give whatever else it says. */
    static List<String> required(List<Setting> settings) {
        return settings.stream()
                .filter(setting -> !setting.isOptional()
                        && setting.defaultValue().isEmpty()
                        && setting.kind() != Setting.Kind.GROUP
                        && setting.alternatives().isEmpty()
                        && setting.prerequisites().isEmpty())
                .map(Setting::name)
                .toList();
    }

    /** Offers the built-in species, and allows any that the case may have declared. */
    static Shape bySpecies(Shape value, Map<String, Shape> otherKeys) {
        Map<String, Shape> known = new LinkedHashMap<>();
        Species.builtIn().forEach(species -> known.put(species.name(), value));
        known.putAll(otherKeys);
        return Shape.mapOf(value).properties(known);
    }

    private Shape of(Setting setting) {
        Shape shape = switch (setting.kind()) {
            case NUMBER, COUNT, STRUCTURAL, RANGE -> bounded(amount(setting), setting);
            case CHOICE -> Shape.choice(setting.choices());
            case FLAG -> Shape.FLAG;
            case TEXT -> Shape.TEXT;
            case GROUP -> group(setting.members());
            case NAMED_GROUPS -> Shape.mapOf(group(setting.members()));
            case PER_SPECIES ->
                definitions.shared(
                        "by species " + setting.unit() + (takesRange(setting) ? " or range" : ""),
                        () -> bySpecies(amount(setting), Map.of()));
        };
        return setting.defaultValue()
                .map(usual -> shape.with("default", asWritten(usual.value(), setting)))
                .orElse(shape)
                .about(description(setting));
    }

    private Shape amount(Setting setting) {
        String unit = setting.unit().symbol();
        boolean concentration =
                (setting.kind() == Setting.Kind.PER_SPECIES || setting.species().isPresent())
                        && Concentrations.isConcentration(setting.unit())
                        && !unit.equals("%");
        Shape one = concentration ? quantities.concentration() : quantities.of(unit);
        return takesRange(setting) ? quantities.orRange(concentration ? "concentration" : unit, one) : one;
    }

    private static boolean takesRange(Setting setting) {
        return setting.isDecidable() || setting.kind() == Setting.Kind.RANGE;
    }

    /** Only a pure number is a number to a validator. */
    private static Shape bounded(Shape amount, Setting setting) {
        if (!setting.unit().symbol().isEmpty()) {
            return amount;
        }
        Shape above = Double.isFinite(setting.min()) ? amount.with("minimum", number(setting.min())) : amount;
        return Double.isFinite(setting.max()) ? above.with("maximum", number(setting.max())) : above;
    }

    private static Object number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return (long) value;
        }
        return value;
    }

    private static Object asWritten(Value value, Setting setting) {
        if (value instanceof Value.Table table) {
            Map<String, Object> entries = new LinkedHashMap<>();
            for (Value.Entry entry : table.entries()) {
                Setting member = setting.members().stream()
                        .filter(one -> one.name().equals(entry.key()))
                        .findFirst()
                        .orElse(setting);
                entries.put(entry.key(), asWritten(entry.value(), member));
            }
            return entries;
        }
        String text = value instanceof Value.Scalar scalar ? scalar.text() : "";
        if (setting.kind() == Setting.Kind.FLAG) {
            return text.matches("(?i)true|yes|on");
        }
        if (setting.kind() == Setting.Kind.CHOICE
                || setting.kind() == Setting.Kind.TEXT
                || !text.matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?")) {
            return text;
        }
        double amount = Double.parseDouble(text);
        return setting.unit().symbol().isEmpty() ? number(amount) : new Quantity(amount, setting.unit()).toString();
    }

    private static String description(Setting setting) {
        List<String> lines = new ArrayList<>(List.of(setting.description(), range(setting)));
        lines.add(naming("Only with ", setting.prerequisites()));
        lines.add(naming("Not with ", setting.alternatives()));
        setting.defaultValue()
                .ifPresent(usual -> lines.add("Default: "
                        + asWritten(usual.value(), setting).toString().replace("=", ": ") + " (" + usual.provenance()
                        + ")"));
        lines.addAll(setting.notes());
        lines.removeIf(String::isEmpty);
        return String.join("\n", lines);
    }

    private static String range(Setting setting) {
        Quantity min = new Quantity(setting.min(), setting.unit());
        Quantity max = new Quantity(setting.max(), setting.unit());
        if (Double.isFinite(min.value())) {
            return Double.isFinite(max.value()) ? "From " + min + " to " + max : "At least " + min;
        }
        if (Double.isFinite(max.value())) {
            return "At most " + max;
        }
        return setting.unit().symbol().isEmpty() ? "" : "In a unit like " + setting.unit();
    }

    private static String naming(String prefix, List<Setting> others) {
        return others.isEmpty()
                ? ""
                : others.stream().map(Setting::name).collect(Collectors.joining(" or ", prefix, ""));
    }
}
