package org.saltern.internal.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.expr.Expr;
import org.saltern.input.AnalysisReader;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.internal.model.Concentrations;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Reads the water of a source: a map of concentrations, a bundled water or an analysis file. */
final class WaterReader {
    private static final Measure CELSIUS = Measure.of("C");
    private static final Measure MG_PER_L = Measure.of("mg/L");
    private static final double SUSPECT_IMBALANCE = 0.05;
    private static final int MOST_PASSES = 200;

    /** The two seawaters of the hybrid RO/NF thesis (its Table 4), in mg/L. */
    private static final Value.Table BUNDLED = Value.table(
            "typical",
                    Value.table("Ca", 400, "Na", 10_556, "Cl", 18_980, "Mg", 1262, "K", 380, "SO4", 2649, "HCO3", 140),
            "east-med",
                    Value.table("Ca", 423, "Na", 11_800, "Cl", 21_200, "Mg", 1403, "K", 463, "SO4", 2950, "HCO3", 147));

    /** A water as it was given; {@code fromFile} is what an analysis file held. */
    record Analysis(
            Node place,
            Map<Species, Quantity> concentrations,
            Optional<Double> temperatureK,
            Optional<Value> fromFile) {}

    private final SpeciesTable species;
    private final List<AnalysisReader> readers;

    WaterReader(SpeciesTable species, List<AnalysisReader> readers) {
        this.species = species;
        this.readers = readers;
    }

    Analysis read(Node node) {
        Optional<String> name = node.isTable() ? Optional.empty() : node.text();
        Optional<Value> bundled = name.flatMap(BUNDLED::get);
        Optional<Value> file = bundled.isPresent() ? Optional.empty() : name.flatMap(text -> readFile(node, text));
        Node water = node.isTable() ? node : node.holding(bundled.or(() -> file).orElse(Value.table()));
        Map<Species, Quantity> concentrations = new LinkedHashMap<>();
        Optional<Double> temperature = Optional.empty();
        for (Node entry : water.entries()) {
            if (entry.key().equalsIgnoreCase("Temperature")) {
                temperature = temperatureK(entry);
                continue;
            }
            species.named(entry)
                    .ifPresent(one -> Quantities.concentration(entry, one, MG_PER_L)
                            .ifPresent(given -> {
                                if (concentrations.put(one, given) != null) {
                                    entry.faultAtKey(one.name() + " is given twice; keep one of them");
                                }
                            }));
        }
        if (concentrations.keySet().stream().anyMatch(one -> one.charge() != 0)) {
            water.get(Species.TDS)
                    .ifPresent(tds -> tds.faultAtKey(
                            "a water has ions or TDS, not both, which would count its salt twice; leave TDS out"));
        }
        concentrations.keySet().forEach(one -> species.include(one.name()));
        return new Analysis(node, concentrations, temperature, file);
    }

    static Optional<Double> temperatureK(Node node) {
        Optional<Double> kelvin = Quantities.si(node, CELSIUS);
        if (kelvin.isPresent() && (kelvin.get() < 263.15 || kelvin.get() > 473.15)) {
            node.fault("must be from -10 C to 200 C, but is "
                    + Quantity.ofSi(kelvin.get(), CELSIUS).rounded(5));
        }
        return kelvin;
    }

    private Optional<Value> readFile(Node node, String name) {
        Path file;
        try {
            file = node.value().origin().folder().resolve(name);
        } catch (InvalidPathException invalid) {
            node.fault("'" + name + "' is neither a bundled water nor a file name");
            return Optional.empty();
        }
        if (!Files.isRegularFile(file)) {
            node.fault(
                    name.contains(".") || name.contains("/")
                            ? "the analysis file " + file
                                    + (Files.isDirectory(file) ? " is a folder" : " does not exist") + " (looked for "
                                    + file.toAbsolutePath().normalize() + ")"
                            : Spelling.unknown("water", name, BUNDLED.keys())
                                    + " (or give an analysis file, or a map of concentrations)");
            return Optional.empty();
        }
        Optional<AnalysisReader> reader =
                readers.stream().filter(candidate -> candidate.reads(file)).findFirst();
        if (reader.isEmpty()) {
            node.fault("no reader knows the kind of file that " + file + " is; save it as CSV");
        }
        try {
            return reader.map(found -> readWith(found, file));
        } catch (InvalidInputException refusal) {
            node.findings().addAll(refusal);
            return Optional.empty();
        }
    }

    private static Value readWith(AnalysisReader reader, Path file) {
        try {
            return reader.read(file);
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError failure) {
            throw new IllegalStateException(
                    "The reader " + reader.getClass().getName() + " failed on " + file + ": " + failure, failure);
        }
    }

    /** The water at no flow. Density depends on the fractions and they on it, so the two are iterated. */
    static StreamExpr stream(Analysis analysis, Medium medium, double temperatureK, double pressurePa) {
        StreamExpr water = StreamExpr.of(medium, Expr.ZERO, i -> Expr.ZERO, Expr.of(temperatureK), Expr.of(pressurePa));
        double total = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            StreamExpr last = water;
            water = last.withFractions(i -> {
                Species one = medium.species().get(i);
                Quantity given = analysis.concentrations().get(one);
                return given == null
                        ? Expr.ZERO
                        : Expr.of(given.si())
                                .over(Concentrations.perFraction(
                                        given.unit(), one, last::density, last::waterFraction));
            });
            double before = total;
            total = Expr.sum(medium.size(), water::fraction).value();
            if (!(Math.abs(total - before) > 1e-15 && total < 1)) {
                break;
            }
        }
        if (!(total < 1)) {
            analysis.place().fault("these concentrations weigh more than the water that holds them; check their units");
        }
        warnOfImbalance(analysis.place(), water);
        return water;
    }

    private static void warnOfImbalance(Node place, StreamExpr water) {
        double net = 0;
        double all = 0;
        for (int i = 0; i < water.medium().size(); i++) {
            Species one = water.medium().species().get(i);
            double equivalents = one.charge()
                    * water.fraction(i).value()
                    / one.molarMassKgPerMol().orElse(1);
            net += equivalents;
            all += Math.abs(equivalents);
        }
        if (Math.abs(net) > SUSPECT_IMBALANCE * all) {
            place.findings()
                    .warn(place.path() + " has a charge imbalance of "
                            + Quantity.of(100 * Math.abs(net) / all, "%").rounded(2) + " (too many "
                            + (net > 0 ? "cations" : "anions") + "); an ion may be missing or in the wrong unit");
        }
    }
}
