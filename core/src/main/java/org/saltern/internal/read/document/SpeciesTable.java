package org.saltern.internal.read.document;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.quantity.Measure;
import org.saltern.water.Species;

/**
 * The species that a case may name, and those of them that it has. A declaration wins over a built-in species of its
 * name.
 */
public final class SpeciesTable {
    public static final List<String> KEYS = List.of("molar_mass", "charge", "in_tds");
    /** The keys of a water that give its inorganic carbon. */
    public static final List<String> CARBON_KEYS = List.of("TIC", "DIC");

    private static final Measure GRAMS_PER_MOL = Measure.of("g/mol");
    private static final List<String> RESERVED =
            List.of("Temperature", "pH", "Alkalinity", "flow", "pressure", "temperature");

    /**
     * Format 1 began with these, so a case that declares one takes from the built-in what it leaves out. Never add to
     * them: to an older case, any later built-in is a species of its own.
     */
    private static final Set<String> ORIGINAL =
            Set.of("Ca Na Cl Mg K SO4 HCO3 CO3 Sr Ba Li NH4 Br F NO3 B SiO2 CO2 OH H TDS".split(" ", -1));

    private final List<Species> builtIn;
    private final Map<String, Species> known = new LinkedHashMap<>();
    private final Set<String> present = new HashSet<>();

    /** Those that are declared, and that no water lists and no unit adds. */
    private final Set<String> idle = new HashSet<>();

    public SpeciesTable(Node declared) {
        this(declared, Species.builtIn());
    }

    SpeciesTable(Node declared, List<Species> builtIn) {
        this.builtIn = builtIn;
        builtIn.forEach(species -> known.put(species.name(), species));
        List<Node> listed = declared.isTable() ? declared.entries() : declared.items();
        CaseLimit.SPECIES.check(listed.size(), declared);
        if (declared.isTable()) {
            listed.forEach(entry -> declare(entry.key(), entry));
        } else {
            listed.forEach(item -> item.text().ifPresent(name -> declare(name, item.holding(Value.table()))));
        }
    }

    private void declare(String name, Node node) {
        CaseLimit.NAME.check(name.length(), node);
        if (name.isBlank() || name.contains(".") || RESERVED.contains(name)) {
            node.faultAtKey("'" + name + "' cannot be the name of a species");
        }
        // Readers of files match names in any letter case.
        List<Species> namesakes = builtIn.stream()
                .filter(one -> ORIGINAL.contains(one.name())
                        ? one.name().equals(name)
                        : one.name().equalsIgnoreCase(name))
                .toList();
        namesakes.stream()
                .map(Species::name)
                .filter(one -> !ORIGINAL.contains(one) && !present.contains(one))
                .forEach(known::remove);
        Node properties = node.allowing(KEYS);
        Species before = known.getOrDefault(name, new Species(name, OptionalDouble.empty(), 0, false));
        Optional<Node> mass = properties.get("molar_mass");
        Optional<Double> molarMass =
                mass.flatMap(one -> checked(one, GRAMS_PER_MOL, si -> si > 0, "must be above zero"));
        int charge = properties.get("charge").flatMap(SpeciesTable::charge).orElse(before.charge());
        if (charge != 0 && mass.isEmpty() && before.molarMassKgPerMol().isEmpty()) {
            node.faultAtKey("an ion needs a molar_mass, such as 85.468 g/mol");
        }
        boolean inTds = properties.get("in_tds").flatMap(Node::flag).orElse(before.countsAsTds() || charge != 0);
        Species declared =
                new Species(name, molarMass.map(OptionalDouble::of).orElse(before.molarMassKgPerMol()), charge, inTds);
        namesakes.stream()
                .filter(one -> !one.equals(declared))
                .forEach(one -> node.findings()
                        .warn("the case's own species " + name + " is used in place of the built-in " + one.name()));
        if (CARBON_KEYS.contains(name)) {
            node.findings().warn("the case's own species " + name + " is used in place of inorganic carbon");
        }
        known.put(name, declared);
        present.add(name);
        idle.add(name);
    }

    private static Optional<Integer> charge(Node node) {
        String rule = "must be a whole number from -6 to 6";
        return checked(node, Measure.NONE, z -> z == Math.rint(z) && Math.abs(z) <= 6, rule)
                .map(Double::intValue);
    }

    private static Optional<Double> checked(Node node, Measure unit, Predicate<Double> valid, String rule) {
        return Quantities.si(node, unit).flatMap(value -> valid.test(value) ? Optional.of(value) : node.refuse(rule));
    }

    /** The species that the key of an entry names. */
    public Optional<Species> named(Node entry) {
        Species species = known.get(entry.key());
        if (species == null && entry.key().equalsIgnoreCase(StreamChemistry.PH)) {
            entry.faultAtKey("pH is not a species; a limit on it goes under 'constraints', as in product.pH <= 8.5");
        } else if (species == null) {
            String advice = Spelling.closest(entry.key(), known.keySet()).isPresent()
                    ? " If not, declare it under 'species'"
                    : "; or declare it under 'species'";
            entry.faultAtKey(Spelling.unknown("species", entry.key(), known.keySet()) + advice);
        }
        return Optional.ofNullable(species);
    }

    public Optional<Species> find(String name) {
        return Optional.ofNullable(known.get(name));
    }

    public List<Species> known() {
        return List.copyOf(known.values());
    }

    public Set<String> names() {
        return known.keySet();
    }

    /** Whether this names a species that the case lacks. TDS, as the sum of all, is never absent. */
    public boolean isAbsent(String name) {
        return known.containsKey(name) && !present.contains(name) && !name.equals(Species.TDS);
    }

    public void include(String name) {
        if (!known.containsKey(name)) {
            // A unit adds a built-in that the case has declared in another letter case.
            builtIn.stream().filter(one -> one.name().equals(name)).forEach(one -> known.put(name, one));
        }
        present.add(name);
        idle.remove(name);
    }

    public boolean hasIdle() {
        return !idle.isEmpty();
    }

    public void dropIdle() {
        present.removeAll(idle);
        idle.clear();
    }

    public List<Species> inUse() {
        return known.values().stream()
                .filter(species -> present.contains(species.name()))
                .toList();
    }
}
