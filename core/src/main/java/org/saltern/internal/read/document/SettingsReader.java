package org.saltern.internal.read.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.internal.memo.Memo;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.plant.SettingValues;
import org.saltern.internal.plant.SettingValues.Amount;
import org.saltern.internal.plant.SettingValues.Given;
import org.saltern.internal.plant.SettingValues.Nested;
import org.saltern.internal.quantity.Basis;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.CaseSummary;
import org.saltern.setting.Provenance;
import org.saltern.setting.Range;
import org.saltern.setting.Setting;
import org.saltern.solve.Decision;

/** Reads declared settings, fills in defaults, and turns ranges into decisions. */
public final class SettingsReader {
    /** Lets a value that went through a change of unit sit on the end of its range. */
    private static final double ROUND_OFF = 1e-12;

    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+(E-?\\d+)?");
    private static final Set<Setting.Kind> PLAIN_KINDS = Set.of(
            Setting.Kind.NUMBER, Setting.Kind.COUNT, Setting.Kind.STRUCTURAL, Setting.Kind.CHOICE, Setting.Kind.FLAG);
    private static final Memo<Setting, Optional<PlainDefault>> PLAIN_DEFAULTS =
            new Memo<>(SettingsReader::plainDefault);

    /** A default that reads the same in every case, and its words. */
    private record PlainDefault(Given value, String words) {}

    /** Whose settings are being read: for the list of defaults, and the depth at which their names start. */
    private record Owner(String name, String type, int depth) {}

    private final SpeciesTable species;
    private final List<Decision> decisions = new ArrayList<>();

    /** NaN until the section that gives it has been read. */
    private double ambientPa = Double.NaN;

    public SettingsReader(SpeciesTable species) {
        this.species = species;
    }

    public void readGaugesAbove(double ambient) {
        ambientPa = ambient;
    }

    public List<Decision> decisions() {
        return decisions;
    }

    /** Reads a map that holds these settings and perhaps some other keys, which are left to the caller. */
    public SettingValues read(Node node, List<Setting> declared, List<String> otherKeys, String type) {
        Owner owner = new Owner(node.key(), type, node.keys().size());
        return members(node, declared, otherKeys, owner);
    }

    private SettingValues members(Node written, List<Setting> declared, List<String> otherKeys, Owner owner) {
        List<String> keys = new ArrayList<>();
        declared.forEach(setting -> keys.add(setting.name()));
        keys.addAll(otherKeys);
        Node node = written.allowing(keys);
        Map<String, Given> values = new LinkedHashMap<>();
        Map<String, Origin> origins = new HashMap<>();
        for (Setting setting : declared) {
            Optional<Node> given = node.get(setting.name());
            given.ifPresent(one -> origins.put(setting.name(), one.keyOrigin()));
            if (!isReplaced(node, setting) && !lacksPrerequisite(node, setting)) {
                Optional<Given> value =
                        given.isPresent() ? value(given.get(), setting, owner, true) : absent(node, setting, owner);
                value.ifPresent(one -> values.put(setting.name(), one));
            }
        }
        return new SettingValues(node.path(), node.keyOrigin(), values, origins);
    }

    private static boolean isReplaced(Node node, Setting setting) {
        if (setting.alternatives().isEmpty()) {
            return false;
        }
        List<Node> given = new ArrayList<>();
        node.get(setting.name()).ifPresent(given::add);
        int own = given.size();
        setting.alternatives().forEach(rival -> node.get(rival.name()).ifPresent(given::add));
        if (given.size() > 1) {
            given.get(1).faultAtKey("this takes the place of '" + given.get(0).key() + "'; give only one of them");
        }
        return given.size() > own;
    }

    private static boolean lacksPrerequisite(Node node, Setting setting) {
        List<Setting> needed = setting.prerequisites();
        if (needed.isEmpty()
                || needed.stream().anyMatch(one -> node.get(one.name()).isPresent())) {
            return false;
        }
        String names = needed.stream().map(Setting::name).collect(Collectors.joining("' or '"));
        String fault = "this applies only with '" + names + "'; give that too, or leave this out";
        node.get(setting.name()).ifPresent(given -> given.faultAtKey(fault));
        return true;
    }

    /** The value of a setting that the case does not give. */
    private Optional<Given> absent(Node node, Setting setting, Owner owner) {
        if (setting.defaultValue().isPresent()) {
            Node place = node.child(setting.name(), setting.defaultValue().get().value(), node.keyOrigin());
            Optional<PlainDefault> plain = PLAIN_DEFAULTS.of(setting);
            String words = plain.isPresent() ? plain.get().words() : inWords(place.value(), setting);
            noteDefault(place, words, setting, owner);
            return plain.isPresent() ? plain.map(PlainDefault::value) : value(place, setting, owner, false);
        }
        if (setting.isOptional()) {
            return Optional.empty();
        }
        if (setting.kind() == Setting.Kind.GROUP) {
            return value(node.section(setting.name()), setting, owner, false);
        }
        node.faultAtKey("'" + setting.name() + "' is missing: " + setting.description()
                + (setting.unit().symbol().isEmpty() ? "" : " (" + setting.unit() + ")"));
        return Optional.empty();
    }

    /** Most settings of a case are such defaults. A price with a year is none, since the case has the cost index. */
    private static Optional<PlainDefault> plainDefault(Setting setting) {
        Value usual = setting.defaultValue().orElseThrow().value();
        if (!(usual instanceof Value.Scalar scalar)
                || scalar.text().endsWith(")")
                || !PLAIN_KINDS.contains(setting.kind())) {
            return Optional.empty();
        }
        Findings findings = new Findings();
        return new SettingsReader(new SpeciesTable(Node.root(Value.table(), findings)))
                .value(Node.root(usual, findings), setting, new Owner("", "", 0), false)
                .filter(value ->
                        findings.faultCount() == 0 && findings.warnings().isEmpty())
                .map(value -> new PlainDefault(value, inWords(usual, setting)));
    }

    private static void noteDefault(Node place, String words, Setting setting, Owner owner) {
        List<String> keys = place.keys().subList(owner.depth(), place.keys().size());
        String name = keys.size() == 1 ? keys.get(0) : String.join(".", keys);
        Provenance source = setting.defaultValue().orElseThrow().provenance();
        place.findings().usesDefault(new CaseSummary.DefaultInUse(owner.name(), owner.type(), name, words, source));
    }

    private static String inWords(Value value, Setting setting) {
        String words = inWords(value);
        return words.contains("USD") ? words : (words + " " + setting.unit()).strip();
    }

    private static String inWords(Value value) {
        if (value instanceof Value.Table table) {
            return table.keys().equals(List.of("min", "max"))
                    ? inWords(table.entries().get(0).value()) + " to "
                            + inWords(table.entries().get(1).value())
                    : table.entries().stream()
                            .map(entry -> entry.key() + " " + inWords(entry.value()))
                            .collect(Collectors.joining(", "));
        }
        String text = value instanceof Value.Scalar scalar ? scalar.text() : "";
        return NUMBER.matcher(text).matches() ? Quantity.parse(text).toString() : text;
    }

    private Optional<Given> value(Node node, Setting setting, Owner owner, boolean given) {
        return switch (setting.kind()) {
            case NUMBER, COUNT, STRUCTURAL -> amount(node, setting, end -> si(end, setting));
            case RANGE -> limits(node, setting);
            case CHOICE -> node.choice(setting.name(), setting.choices()).map(SettingValues.Word::new);
            case TEXT -> node.text().map(SettingValues.Word::new);
            case FLAG -> node.flag().map(SettingValues.Flag::new);
            case GROUP -> group(node, setting, owner);
            case NAMED_GROUPS -> nested(node, node.entries(), entry -> group(entry, setting, owner));
            case PER_SPECIES ->
                nested(
                        node,
                        given ? overDefault(node, setting, owner) : node.entries(),
                        one -> ofSpecies(one, setting));
        };
    }

    private Optional<Double> si(Node node, Setting setting) {
        Measure unit = setting.unit();
        if (setting.species().isPresent()) {
            return LabQuantities.inUnit(node, setting.species().get(), unit);
        }
        Optional<Double> si = Quantities.si(
                node, unit, Quantities.isAboutWater(unit), given -> Scales.read(node, given, setting, ambientPa));
        si.ifPresent(value -> UsualPrices.check(node, setting, value));
        return si;
    }

    private Optional<Given> limits(Node node, Setting setting) {
        Function<Node, Optional<Double>> reader = end -> si(end, setting).filter(si -> isValid(end, setting, si));
        if (!node.isTable()) {
            return reader.apply(node).map(si -> new SettingValues.Limits(new Range(si, si)));
        }
        Node range = node.allowing(List.of("min", "max"));
        double min = range.get("min").flatMap(reader).orElse(Double.NEGATIVE_INFINITY);
        double max = range.get("max").flatMap(reader).orElse(Double.POSITIVE_INFINITY);
        if (min > max) {
            return range.refuse("min, " + shown(min, setting) + ", is above max, " + shown(max, setting));
        }
        return Optional.of(new SettingValues.Limits(new Range(min, max)));
    }

    private Optional<Given> group(Node node, Setting setting, Owner owner) {
        return Optional.of(new Nested(members(node, setting.members(), List.of(), owner)));
    }

    private static Optional<Given> nested(Node node, List<Node> entries, Function<Node, Optional<Given>> reader) {
        Map<String, Given> values = new LinkedHashMap<>();
        entries.forEach(entry -> reader.apply(entry).ifPresent(value -> values.put(entry.key(), value)));
        return Optional.of(new Nested(new SettingValues(node.path(), node.keyOrigin(), values, Map.of())));
    }

    private static List<Node> overDefault(Node node, Setting setting, Owner owner) {
        List<Node> entries = new ArrayList<>(node.entries());
        if (setting.defaultValue().map(Setting.Default::value).orElse(null) instanceof Value.Table all) {
            Value.Table rest = all;
            for (Node entry : entries) {
                rest = rest.without(entry.key());
            }
            if (!rest.entries().isEmpty()) {
                noteDefault(node.holding(rest), inWords(rest, setting), setting, owner);
                entries.addAll(0, node.holding(rest).entries());
            }
        }
        return entries;
    }

    private Optional<Given> ofSpecies(Node entry, Setting setting) {
        return species.named(entry).flatMap(one -> {
            if (setting.addsSpecies()) {
                species.include(one.name());
            }
            Measure unit = setting.unit();
            if (!Concentrations.isConcentration(unit)
                    || unit.symbol().equals("%")
                    || !Basis.of(unit.symbol()).isEmpty()) {
                return amount(entry, setting, end -> si(end, setting));
            }
            return amount(entry, setting, end -> LabQuantities.inUnit(end, one, unit));
        });
    }

    private Optional<Given> amount(Node node, Setting setting, Function<Node, Optional<Double>> reader) {
        Function<Node, Optional<Double>> checked = end -> reader.apply(end).filter(si -> isValid(end, setting, si));
        if (!node.isTable()) {
            Optional<Double> si = checked.apply(node);
            if (setting.kind() == Setting.Kind.COUNT && si.isPresent() && si.get() != Math.rint(si.get())) {
                node.warn(" is " + si.get() + ", but only a whole number can be built");
            }
            return si.map(constant -> new Amount(constant, -1, setting.unit()));
        }
        if (!setting.isDecidable()) {
            return node.refuse("this cannot be a decision; give one value");
        }
        Node range = node.allowing(List.of("min", "max"));
        Optional<Double> min = range.get("min").map(checked).orElseGet(() -> openEnd(range, setting, "min", reader));
        Optional<Double> max = range.get("max").map(checked).orElseGet(() -> openEnd(range, setting, "max", reader));
        return min.isPresent() && max.isPresent() ? decision(range, setting, min.get(), max.get()) : Optional.empty();
    }

    /** An end that a range leaves out comes from the default range, or else from the range of validity. */
    private static Optional<Double> openEnd(
            Node range, Setting setting, String end, Function<Node, Optional<Double>> reader) {
        boolean lower = end.equals("min");
        if (setting.defaultValue().map(Setting.Default::value).orElse(null) instanceof Value.Table usual
                && usual.get(end).isPresent()) {
            Optional<Double> byDefault =
                    reader.apply(range.holding(usual.get(end).get()));
            Optional<Double> other = range.get(lower ? "max" : "min").flatMap(reader);
            if (byDefault.isPresent()
                    && (other.isEmpty() || (lower ? byDefault.get() <= other.get() : byDefault.get() >= other.get()))) {
                return byDefault;
            }
        }
        double limit = lower ? setting.min() : setting.max();
        return Double.isFinite(limit)
                ? Optional.of(setting.unit().toSi(limit))
                : range.refuse("this range needs a '" + end + "', since the setting has no such limit of its own");
    }

    private Optional<Given> decision(Node range, Setting setting, double least, double most) {
        Decision.Kind kind = switch (setting.kind()) {
            case COUNT -> Decision.Kind.INTEGER;
            case STRUCTURAL -> Decision.Kind.STRUCTURAL;
            default -> Decision.Kind.CONTINUOUS;
        };
        double min = kind == Decision.Kind.CONTINUOUS ? least : Math.ceil(least);
        double max = kind == Decision.Kind.CONTINUOUS ? most : Math.floor(most);
        if (min > max) {
            return range.refuse(
                    least > most
                            ? "min, " + shown(least, setting) + ", is above max, " + shown(most, setting)
                            : "there is no whole number in this range");
        }
        if (min == max) {
            return Optional.of(new Amount(min, -1, setting.unit()));
        }
        OptionalDouble typical = setting.typical().stream()
                .map(value -> Math.max(min, Math.min(max, setting.unit().toSi(value))))
                .findFirst();
        decisions.add(new Decision(range.keys(), kind, min, max, typical, setting.unit()));
        return Optional.of(new Amount(Double.NaN, decisions.size() - 1, setting.unit()));
    }

    private static boolean isValid(Node node, Setting setting, double si) {
        double min = setting.unit().toSi(setting.min());
        double max = setting.unit().toSi(setting.max());
        double slack = ROUND_OFF * Math.abs(si);
        if (si < min - slack || si > max + slack) {
            String allowed = Double.isInfinite(max)
                    ? "at least " + shown(min, setting)
                    : Double.isInfinite(min)
                            ? "at most " + shown(max, setting)
                            : "from " + shown(min, setting) + " to " + shown(max, setting);
            boolean meantAsPercent = setting.unit().symbol().isEmpty() && max <= 1 && si > 1 && si <= 100;
            node.fault("must be " + allowed + ", but is " + shown(si, setting)
                    + (meantAsPercent ? "; for a percentage, write " + shown(si, setting) + " %" : ""));
            return false;
        }
        if (setting.kind() == Setting.Kind.STRUCTURAL && si != Math.rint(si)) {
            node.fault("must be a whole number, but is " + shown(si, setting));
            return false;
        }
        return true;
    }

    private static String shown(double si, Setting setting) {
        return Quantity.ofSi(si, setting.unit()).rounded(8);
    }
}
