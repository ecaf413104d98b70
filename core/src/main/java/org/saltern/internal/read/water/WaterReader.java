package org.saltern.internal.read.water;

import static org.saltern.input.AnalysisReader.ALKALINITY;
import static org.saltern.input.AnalysisReader.PH;
import static org.saltern.input.AnalysisReader.TEMPERATURE;
import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.saltern.expr.Expr;
import org.saltern.input.AnalysisReader;
import org.saltern.input.Value;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.read.document.LabQuantities;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Quantities;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Reads the water of a source: a map of concentrations, a bundled water or an analysis file. */
public record WaterReader(
        SpeciesTable species, List<AnalysisReader> readers, Fluid fluid, Optional<Chemistry> chemistry) {
    /** What it reads beside {@code water}. */
    public static final List<String> KEYS = List.of("water", "analysis", ChargeBalance.KEY, "temperature");

    private static final Measure CELSIUS = Measure.of("C");
    private static final double SUSPECT_IMBALANCE = 0.05;

    /** The key of a water that names what its analysis found and it leaves out. */
    public static final String IGNORED = "Ignored";

    /** The two seawaters of the Hybrid RO/NF/salt thesis, Table 4, in mg/L. */
    public static final Value.Table BUNDLED = Value.table(
            "typical",
                    Value.table("Ca", 400, "Na", 10_556, "Cl", 18_980, "Mg", 1262, "K", 380, "SO4", 2649, "HCO3", 140),
            "east-med",
                    Value.table("Ca", 423, "Na", 11_800, "Cl", 21_200, "Mg", 1403, "K", 463, "SO4", 2950, "HCO3", 147));

    /**
     * A water in mass fractions, in a medium of its own.
     *
     * @param analysed before its charge is balanced
     * @param file what an analysis file held, without a TDS that only checks its ions
     */
    public record Water(
            StreamExpr analysed,
            StreamExpr balanced,
            ChargeBalance closure,
            double temperatureK,
            boolean hasPh,
            Optional<AnalysisReader.Analysis> file) {
        /** At no flow, in the medium of the case. */
        public StreamExpr in(Medium medium) {
            return StreamExpr.of(
                    medium,
                    Expr.ZERO,
                    i -> balanced.fraction(medium.species().get(i).name()),
                    Expr.of(temperatureK),
                    balanced.pressure());
        }
    }

    /** The one that a document names, or else the first of the usual ones that is installed. */
    public static Fluid fluid(Node document, List<Fluid> installed, List<String> usual) {
        Map<String, Fluid> byId = Maps.uniqueIndex(installed, Fluid::id);
        return document.get("fluid")
                .flatMap(node -> node.plugin("fluid", byId))
                .or(() -> usual.stream().filter(byId::containsKey).findFirst().map(byId::get))
                .orElseThrow();
    }

    /** The owner holds the {@link #KEYS}. An analysis holds at its own temperature. If it has none, its
     * concentrations hold at the source's, and its pH at 25 C. */
    public Water read(Node owner, double ambientK, double pressurePa) {
        int faults = owner.findings().faultCount();
        Node node = owner.section("water");
        Optional<String> name = node.isTable() ? Optional.empty() : node.text();
        Optional<Value> bundled = name.flatMap(BUNDLED::get);
        if (node.isTable() || bundled.isPresent()) {
            owner.get("analysis")
                    .filter(options -> !options.entries().isEmpty())
                    .ifPresent(options -> options.faultAtKey("this says how to read a file, but the water is not one"));
        }
        AnalysisFile files = new AnalysisFile(species, readers);
        Optional<AnalysisReader.Analysis> file = name.filter(text -> bundled.isEmpty())
                .flatMap(text -> files.read(node, text, owner.section("analysis"), BUNDLED.keys()));
        Node water = node.isTable()
                ? node
                : node.holding(bundled.or(() -> file.map(AnalysisReader.Analysis::water))
                        .orElse(Value.table()));
        Optional<Double> sourceK = owner.get("temperature").flatMap(WaterReader::temperatureK);
        MeasuredWater given = sample(water, sourceK.orElse(ambientK), pressurePa);
        Optional<ReportedTds> reportedTds = ReportedTds.takeFrom(given, water, file.isPresent());
        ChargeBalance closure = closure(owner, given);
        // A water with faults is settled without its chemistry, which would only echo them.
        Optional<Chemistry> model = chemistry.filter(one -> owner.findings().faultCount() == faults);
        Node place = file.isPresent() ? water : node;
        MeasuredWater sample = reportedTds
                .filter(tds -> tds.completes(given, settled(place, given, Optional.empty(), UnaryOperator.identity())))
                .map(tds -> given.withTotal(tds.value()))
                .orElse(given);
        if (sample.total().isPresent()
                && closure.changesAny(sample.concentrations().keySet())) {
            owner.section(ChargeBalance.KEY)
                    .fault("the analysis is partial, so the ions that it lacks balance those it gives; leave this out,"
                            + " or choose 'add' or an ion that it lacks");
        }
        StreamExpr analysed = settled(place, sample, model, UnaryOperator.identity());
        StreamExpr balanced = closure.equals(ChargeBalance.NONE)
                        || owner.findings().faultCount() > faults
                ? analysed
                : settled(owner.section(ChargeBalance.KEY), sample, model, moles -> closure.closed(moles, species));
        balanced.medium().species().stream()
                .filter(one -> sample.concentrations().containsKey(one)
                        || balanced.fraction(one.name()).value() > 0)
                .forEach(one -> species.include(one.name()));
        double waterK = sourceK.orElse(sample.temperatureK());
        if (owner.findings().faultCount() == faults) {
            if (sample.total().isPresent()) {
                reportedTds.orElseThrow().warnOfRest(balanced);
            } else {
                reportedTds.ifPresent(tds -> tds.check(analysed, file.isPresent()));
            }
            AcidityWarnings.add(node, sample, analysed, waterK, chemistry);
        }
        warnOfImbalance(node, analysed, closure);
        if (sample.pH().isPresent() && chemistry.isEmpty()) {
            node.warn(" has a pH, which is not used, since no chemistry is installed; "
                    + Artifacts.add(Artifacts.SALT_PROCESSES));
        }
        Optional<AnalysisReader.Analysis> used = file.map(read ->
                reportedTds.isEmpty() ? read : read.withWater(reportedTds.get().asMap(read.water(), sample, analysed)));
        return new Water(analysed, balanced, closure, waterK, sample.pH().isPresent(), used);
    }

    /** What stands for the file in a design: its values, and the names of what it found and the water lacks. */
    public static Value asWritten(AnalysisReader.Analysis file) {
        List<String> ignored = file.unused().stream()
                .filter(AnalysisReader.Unused::detected)
                .map(AnalysisReader.Unused::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return ignored.isEmpty() ? file.water() : file.water().with(IGNORED, Value.of(ignored));
    }

    private static void noteIgnored(Node entry) {
        List<String> names = entry.texts();
        names.forEach(entry.findings()::ignores);
        if (!names.isEmpty()) {
            entry.warn(": the water leaves out " + String.join(", ", names));
        }
    }

    /** Puts all that a file held and its water lacks among the warnings. */
    public static void warnOfUnused(Node owner, AnalysisReader.Analysis file) {
        Node water = owner.section("water");
        String source = file.water().origin().source();
        // A design says which of a file's samples it is for.
        if (file.sample().isPresent() && file.samples() > 1) {
            water.warn(" is the sample '" + file.sample().get() + "', one of " + file.samples() + " in " + source);
        }
        if (!file.unused().isEmpty()) {
            Map<String, List<String>> byReason = file.unused().stream()
                    .collect(Collectors.groupingBy(
                            AnalysisReader.Unused::reason,
                            LinkedHashMap::new,
                            Collectors.mapping(row -> "'" + row.name() + "'", Collectors.toList())));
            List<String> groups = new ArrayList<>();
            byReason.forEach((reason, names) -> groups.add(String.join(", ", names) + " (" + reason + ")"));
            water.warn(" leaves out of " + source + ": " + String.join("; ", groups));
        }
        file.unused().stream()
                .filter(AnalysisReader.Unused::detected)
                .forEach(row -> owner.findings().ignores(row.name()));
        file.notes().forEach(note -> water.warn(": " + note));
    }

    private MeasuredWater sample(Node water, double otherwiseK, double pressurePa) {
        Map<Species, Quantity> concentrations = new LinkedHashMap<>();
        Optional<Double> temperature = Optional.empty();
        Optional<Quantity> alkalinity = Optional.empty();
        Optional<Quantity> carbon = Optional.empty();
        OptionalDouble pH = OptionalDouble.empty();
        for (Node entry : water.entries()) {
            if (entry.key().equalsIgnoreCase(TEMPERATURE)) {
                temperature = temperatureK(entry);
            } else if (entry.key().equalsIgnoreCase(ALKALINITY)) {
                alkalinity = LabQuantities.alkalinity(entry);
            } else if (entry.key().equalsIgnoreCase(PH)) {
                pH = pH(entry);
            } else if (SpeciesTable.CARBON_KEYS.stream().anyMatch(entry.key()::equalsIgnoreCase)
                    && species.find(entry.key()).isEmpty()) {
                if (carbon.isPresent()) {
                    entry.faultAtKey("TIC and DIC both give the inorganic carbon; keep one of them");
                }
                carbon = LabQuantities.carbon(entry);
            } else if (entry.key().equalsIgnoreCase(IGNORED)) {
                noteIgnored(entry);
            } else {
                Optional<Species> one = species.named(entry);
                Optional<Quantity> given = one.flatMap(named -> LabQuantities.concentration(entry, named));
                if (given.isPresent() && concentrations.put(one.get(), given.get()) != null) {
                    entry.faultAtKey(one.get().name() + " is given twice; keep one of them");
                }
            }
        }
        double phK = temperature.orElse(STANDARD_TEMPERATURE_K);
        double waterK = temperature.orElse(otherwiseK);
        return new MeasuredWater(concentrations, pH, alkalinity, carbon, Optional.empty(), phK, waterK, pressurePa);
    }

    private static OptionalDouble pH(Node entry) {
        Optional<Double> given = Quantities.si(entry, Measure.NONE);
        if (given.filter(pH -> pH < 0 || pH > 14).isPresent()) {
            entry.fault("must be from 0 to 14, but is " + given.get());
            return OptionalDouble.empty();
        }
        return given.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    static Optional<Double> temperatureK(Node node) {
        Optional<Double> kelvin = Quantities.si(node, CELSIUS);
        if (kelvin.isPresent() && (kelvin.get() < 263.15 || kelvin.get() > 473.15)) {
            node.fault("must be from -10 C to 200 C, but is "
                    + Quantity.ofSi(kelvin.get(), CELSIUS).rounded(5));
        }
        return kelvin;
    }

    private ChargeBalance closure(Node owner, MeasuredWater sample) {
        ChargeBalance closure = ChargeBalance.read(owner, species);
        if (sample.hasAcidity() && Composition.ACID_BASE.contains(closure.rule())) {
            owner.section(ChargeBalance.KEY)
                    .fault("the water's pH or alkalinity already sets its " + closure.rule() + "; choose another ion");
        }
        return closure;
    }

    /** Pure water after a fault, which is reported at the place. */
    private StreamExpr settled(
            Node place, MeasuredWater sample, Optional<Chemistry> model, UnaryOperator<Map<Species, Double>> closing) {
        Medium all = new Medium(fluid, species.known(), chemistry);
        try {
            return sample.settle(all, model, closing);
        } catch (IllegalArgumentException impossible) {
            place.fault(String.valueOf(impossible.getMessage()));
            return sample.pure(all);
        }
    }

    /** Lumped salt hides the ions that would balance the others. */
    private static void warnOfImbalance(Node place, StreamExpr water, ChargeBalance closure) {
        double imbalance = ChargeBalance.imbalance(MeasuredWater.molalities(water));
        if (Math.abs(imbalance) > SUSPECT_IMBALANCE
                && water.fraction(Species.TDS).value() == 0) {
            place.warn(" has a charge imbalance of "
                    + Quantity.of(100 * Math.abs(imbalance), "%").rounded(2) + " (too many "
                    + (imbalance > 0 ? "cations" : "anions") + ")"
                    + (closure.equals(ChargeBalance.NONE) ? "" : ", closed by '" + closure.rule() + "'")
                    + "; an ion may be missing or in the wrong unit");
        }
    }
}
