package org.saltern.internal.read.water;

import static org.saltern.water.Constants.ATMOSPHERE_PA;
import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.saltern.Catalog;
import org.saltern.input.AnalysisReader;
import org.saltern.input.WaterQuery;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.internal.plugin.Plugins;
import org.saltern.internal.read.document.Findings;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Quantities;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.internal.read.document.UsualPrices;
import org.saltern.lp.LpSolver;
import org.saltern.quantity.Measure;
import org.saltern.result.WaterReport;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Fluid;
import org.saltern.water.SaltScreening;
import org.saltern.water.Speciation;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Reads a water as a source's is read, and reports on it. */
public final class WaterAnalyser {
    private static final List<String> KEYS = Stream.concat(
                    WaterReader.KEYS.stream(), Stream.of("fluid", "species", "chemistry", "prices"))
            .toList();
    /** Of those that are installed, the first is used unless another is asked for. */
    private static final List<String> FLUIDS_BY_RIGOUR = List.of("pitzer", "seawater", "ideal");

    private final Catalog catalog;
    private final Findings findings;
    private final Node root;

    private WaterAnalyser(Plugins plugins, WaterQuery query) {
        catalog = plugins.catalog();
        findings = new Findings(plugins.notices());
        root = Node.root(query.document(), findings).allowing(KEYS);
    }

    public static WaterReport analyse(Plugins plugins, WaterQuery query) {
        return new WaterAnalyser(plugins, query).report();
    }

    private WaterReport report() {
        Optional<Chemistry> chemistry =
                new ChemistryReader(root.section("chemistry"), catalog.chemistries()).chemistry();
        Fluid fluid = WaterReader.fluid(root, catalog.fluids(), FLUIDS_BY_RIGOUR);
        root.require("water", "an analysis file, a bundled water or a map of concentrations");
        WaterReader.Water read = new WaterReader(
                        new SpeciesTable(root.section("species")), catalog.analysisReaders(), fluid, chemistry)
                .read(root, STANDARD_TEMPERATURE_K, ATMOSPHERE_PA);
        Optional<SaltScreening> screening =
                PluginCalls.addedFirst(catalog.saltScreenings()).findFirst();
        Map<String, Double> prices = screening.map(this::prices).orElse(Map.of());
        findings.throwIfFaulty();
        read.file().ifPresent(file -> file.notes().forEach(findings::warn));

        StreamExpr water = read.in(read.balanced().medium());
        List<WaterReport.Solute> solutes = solutes(water, read);
        boolean lumped = water.fraction(Species.TDS).value() > 0;
        if (lumped && chemistry.isPresent() && !isPartial(water)) {
            findings.warn("the water gives TDS and not its ions, so the chemistry takes it as NaCl");
        }
        Optional<Speciation> speciation = chemistry.flatMap(model -> speciate(model, water));
        Optional<SaltScreening.Valuation> value = screening
                .filter(one -> !lumped)
                .map(one -> one.screen(molPerM3(solutes), prices, backEnd()))
                .filter(valuation -> !valuation.greedy().sales().isEmpty());
        return new WaterReport(
                fluid.id(),
                read.temperatureK(),
                water.density().value(),
                fluid.osmoticPressurePa(water).value(),
                solutes,
                charge(read),
                read.hasPh(),
                speciation,
                value,
                screening.map(SaltScreening::source).orElse(""),
                read.file().map(AnalysisReader.Analysis::unused).orElse(List.of()),
                findings.warnings(),
                read.file().flatMap(AnalysisReader.Analysis::sample));
    }

    private Map<String, Double> prices(SaltScreening screening) {
        Map<String, Double> prices = new LinkedHashMap<>(screening.usdPerKg());
        for (Node entry : root.section("prices").allowing(prices.keySet()).entries()) {
            Quantities.si(entry, Measure.of("USD/t")).ifPresent(price -> {
                UsualPrices.checkSolid(entry, price);
                prices.put(entry.key(), price);
            });
        }
        return prices;
    }

    /** The program is tiny, so a back end that has native code to load would only be slower. */
    private Optional<LpSolver> backEnd() {
        return catalog.lpSolvers().stream()
                .sorted(Comparator.comparingInt(LpSolver::priority))
                .filter(one -> one.obstacle().isEmpty())
                .min(Comparator.comparing(one -> !one.id().equals("simplex")));
    }

    private static List<WaterReport.Solute> solutes(StreamExpr water, WaterReader.Water read) {
        double density = water.density().value();
        Map<Species, Double> molalities = MeasuredWater.molalities(water);
        double imbalance = ChargeBalance.imbalance(MeasuredWater.molalities(read.analysed()));
        double balancedDensity = read.balanced().density().value();
        double analysedDensity = read.analysed().density().value();
        List<WaterReport.Solute> solutes = new ArrayList<>();
        for (Species one : water.medium().species()) {
            double fraction = water.fraction(one.name()).value();
            double analysed = read.analysed().fraction(one.name()).value();
            if (fraction > 0 || analysed > 0) {
                OptionalDouble molality =
                        molalities.containsKey(one) ? OptionalDouble.of(molalities.get(one)) : OptionalDouble.empty();
                double added = read.closure().adjusts(one, imbalance)
                        ? fraction * balancedDensity - analysed * analysedDensity
                        : 0;
                solutes.add(new WaterReport.Solute(one, fraction, fraction * density, molality, added));
            }
        }
        return solutes;
    }

    private static WaterReport.Charge charge(WaterReader.Water read) {
        StreamExpr water = read.analysed();
        Map<Species, Double> molalities = MeasuredWater.molalities(water);
        double kgWaterPerM3 = water.waterFraction().times(water.density()).value();
        return new WaterReport.Charge(
                ChargeBalance.equivalents(molalities, one -> one.charge() > 0) * kgWaterPerM3,
                ChargeBalance.equivalents(molalities, one -> one.charge() < 0) * kgWaterPerM3,
                read.closure().rule());
    }

    private Optional<Speciation> speciate(Chemistry chemistry, StreamExpr water) {
        Map<Species, Double> kgPerKgWater = new LinkedHashMap<>();
        for (Species one : water.medium().species()) {
            double kg = water.fraction(one.name()).over(water.waterFraction()).value();
            if (kg > 0) {
                kgPerKgWater.put(one, kg);
            }
        }
        try {
            Composition composition =
                    Composition.ofMasses(kgPerKgWater, water.temperature().value());
            Speciation speciation = chemistry.speciate(composition);
            speciation.warnings().forEach(findings::warn);
            chemistry.omissions(composition).forEach(findings::warn);
            return Optional.of(isPartial(water) ? ofListedIons(speciation, chemistry, water) : speciation);
        } catch (ArithmeticException beyondRange) {
            findings.warn("the chemistry of this water cannot be worked out: " + beyondRange.getMessage());
            return Optional.empty();
        }
    }

    private static boolean isPartial(StreamExpr water) {
        return water.fraction(Species.TDS).value() > 0
                && water.medium().species().stream()
                        .anyMatch(one -> one.charge() != 0
                                && !Composition.ACID_BASE.contains(one.name())
                                && water.fraction(one.name()).value() > 0);
    }

    /** The NaCl that stands in for lumped salt gives the ionic strength, but its own minerals would be invented. */
    private static Speciation ofListedIons(Speciation found, Chemistry chemistry, StreamExpr water) {
        Map<String, Double> indices = new LinkedHashMap<>(found.saturationIndices());
        indices.keySet()
                .removeIf(mineral -> Stream.of("Na", "Cl")
                        .anyMatch(ion -> water.fraction(ion).value() == 0
                                && chemistry.speciesOf(mineral).contains(ion)));
        return Speciation.builder()
                .pH(found.pH())
                .ionicStrength(found.ionicStrength())
                .waterActivity(found.waterActivity())
                .osmoticCoefficient(found.osmoticCoefficient())
                .densityKgPerM3(found.densityKgPerM3())
                .osmoticPressurePa(found.osmoticPressurePa())
                .molalities(found.molalities())
                .activityCoefficients(found.activityCoefficients())
                .saturationIndices(indices)
                .warnings(found.warnings())
                .build();
    }

    private static Map<String, Double> molPerM3(List<WaterReport.Solute> solutes) {
        Map<String, Double> moles = new LinkedHashMap<>();
        solutes.forEach(solute -> solute.species()
                .molarMassKgPerMol()
                .ifPresent(mass -> moles.put(solute.species().name(), solute.kgPerM3() / mass)));
        return moles;
    }
}
