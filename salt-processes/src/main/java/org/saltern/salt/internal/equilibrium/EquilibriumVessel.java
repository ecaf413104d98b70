package org.saltern.salt.internal.equilibrium;

import static org.saltern.water.Constants.ATMOSPHERE_PA;
import static org.saltern.water.Constants.WATER_KG_PER_MOL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.input.Spelling;
import org.saltern.quantity.Measure;
import org.saltern.salt.internal.pitzer.Activities;
import org.saltern.salt.internal.pitzer.Mixture;
import org.saltern.salt.internal.pitzer.Omissions;
import org.saltern.salt.internal.pitzer.PitzerChemistry;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;
import org.saltern.setting.Settings;
import org.saltern.unit.Calculation;
import org.saltern.unit.Procedure;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/**
 * A stirred vessel at equilibrium, which evaporators and dosing share: it turns a feed into a liquor and solids.
 * Amounts are per kg of feed, so they stay defined when nothing flows.
 */
final class EquilibriumVessel {
    static final String PH = "pH";
    static final String WATER_ACTIVITY = "water_activity";
    private static final String IONIC_STRENGTH = "ionic_strength";
    /** The moles of a reagent that is dosed to a target. */
    static final String DOSED = "dosed";

    static final String[] SPECIES = Composition.ACID_BASE.toArray(String[]::new);
    private static final String LIQUOR_FLOW = "liquor flow";
    private static final double LEAST_MOL = 1e-14;

    /** A reagent, the kg of water that come with each mole, and whether it is dosed to a target pH. */
    record Supply(Chemical chemical, double waterKgPerMol, boolean toTarget) {}

    /** What is done to the feed: the share of its water that evaporates, and a dose in mol or else a target pH. */
    record Conditions(double kelvin, double evaporated, double doseMol, double targetPh) {}

    private final Medium medium;
    private final Mixture mixture;
    private final List<Mixture.Compound> minerals = new ArrayList<>();
    private final List<Equilibrium.Phase> phases = new ArrayList<>();
    private final Optional<Mixture.Compound> reagent;
    private final EquilibriumPath path;

    /**
     * Minerals whose ions the case lacks are left out.
     *
     * @param ventPa the partial pressure above which CO2 escapes; empty for a closed vessel
     */
    EquilibriumVessel(UnitModel unit, List<String> usualMinerals, OptionalDouble ventPa, Optional<Supply> supply) {
        medium = unit.medium();
        List<String> mineralNames = chosenMinerals(unit, usualMinerals);
        List<Species> reacting =
                medium.species().stream().filter(EquilibriumVessel::reacts).toList();
        mixture = PitzerChemistry.of(medium).mixture(reacting);
        mineralNames.forEach(name -> mixture.phase(name).ifPresent(minerals::add));
        minerals.forEach(mineral -> phases.add(new Equilibrium.Phase(mineral, 0)));
        ventPa.ifPresent(pascal -> mixture.phase(Database.CARBON_DIOXIDE_GAS).ifPresent(gas -> {
            TemperatureLaw lnK = gas.lnK().plus(-1, TemperatureLaw.aboutReference(Math.log(pascal / ATMOSPHERE_PA)));
            phases.add(new Equilibrium.Phase(new Mixture.Compound(gas.name(), gas.counts(), gas.water(), lnK), 0));
        }));
        reagent = supply.map(dosed -> asPhase(dosed, reacting));
        supply.filter(Supply::toTarget)
                .ifPresent(dosed -> phases.add(new Equilibrium.Phase(reagent.orElseThrow(), dosed.chemical().phSign)));
        path = new EquilibriumPath(mixture, phases);
    }

    /** The minerals that the case names, or else the usual ones. Refuses salt whose ions are not known. */
    private static List<String> chosenMinerals(UnitModel unit, List<String> usual) {
        Settings settings = unit.settings();
        if (unit.medium().indexOf(Species.TDS) >= 0) {
            throw settings.refuse(
                    SolidsCake.MINERALS,
                    "which salts form depends on the ions; list each water's ions in place of TDS, or complete a partial analysis");
        }
        List<String> known = PitzerChemistry.of(unit.medium()).minerals();
        if (!settings.has(SolidsCake.MINERALS)) {
            return usual.stream().filter(known::contains).toList();
        }
        List<String> named = Pattern.compile("[\\s,]+")
                .splitAsStream(settings.text(SolidsCake.MINERALS).toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty() && !name.equals("nothing"))
                .distinct()
                .toList();
        for (String name : named) {
            if (!known.contains(name)) {
                throw settings.refuse(SolidsCake.MINERALS, Spelling.unknown("mineral", name, known));
            }
        }
        return named;
    }

    private static boolean reacts(Species species) {
        return species.molarMassKgPerMol().isPresent();
    }

    /** As a phase, a reagent is what the brine loses when a mole is dosed, so its counts are negative. */
    private Mixture.Compound asPhase(Supply supply, List<Species> reacting) {
        double[] counts = new double[mixture.components.size()];
        reacting.forEach(one -> mixture.add(one, -supply.chemical().count(one), counts));
        double waterKg = -supply.chemical().kgPerMol() - supply.waterKgPerMol() - mixture.kg(counts);
        return new Mixture.Compound(supply.chemical().id, counts, waterKg / WATER_KG_PER_MOL, TemperatureLaw.ZERO);
    }

    List<String> mineralNames() {
        return minerals.stream().map(mineral -> mineral.name()).toList();
    }

    /** Reports the results and gives the liquor, whose flow is per kg of feed. Empty if there is no equilibrium. */
    private Optional<WaterStream> settle(Calculation run, Conditions conditions) {
        WaterStream feed = run.inlet("feed");
        double[] totals = new double[mixture.components.size()];
        double reacting = 0;
        double solutes = 0;
        for (Species species : medium.species()) {
            double kg = Math.max(0, feed.fraction(species.name()));
            solutes += kg;
            if (reacts(species)) {
                reacting += kg;
                mixture.add(species, kg / species.molarMassKgPerMol().orElseThrow(), totals);
            }
        }
        double kept = (medium.fluid().solutesAddMass() ? 1 - solutes : 1) * (1 - conditions.evaporated());
        double waterKg = kept + reacting - mixture.kg(totals);
        if (reagent.isPresent()) {
            waterKg -= take(reagent.get(), conditions.doseMol(), totals);
        }
        double[] floored = totals.clone();
        for (int j = 1; j < floored.length; j++) {
            floored[j] = Math.max(floored[j], LEAST_MOL);
        }
        Optional<Equilibrium> found =
                path.to(new Equilibrium.Contents(floored, waterKg, conditions.kelvin(), conditions.targetPh()));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        for (int p = 0; p < phases.size(); p++) {
            waterKg -= take(phases.get(p).compound(), found.get().amounts[p], totals);
        }
        report(run, found.get());
        Omissions.of(mixture.database, feed, medium).forEach(run::warn);
        return Optional.of(liquor(feed, totals, waterKg, conditions.kelvin()));
    }

    /** Takes some moles of a compound from the totals, and gives the kg of water that go with them. */
    private static double take(Mixture.Compound compound, double mol, double[] totals) {
        for (int j = 0; j < totals.length; j++) {
            totals[j] -= mol * compound.counts()[j];
        }
        return mol * compound.water() * WATER_KG_PER_MOL;
    }

    private void report(Calculation run, Equilibrium state) {
        run.result(PH, state.activities.pH(state.molalities));
        run.result(WATER_ACTIVITY, Math.exp(state.activities.lnWater));
        run.result(IONIC_STRENGTH, state.activities.ionicStrength);
        int last = phases.size() - 1;
        run.result(DOSED, last >= 0 && phases.get(last).phSign() != 0 ? state.amounts[last] : 0);
        for (int p = 0; p < minerals.size(); p++) {
            run.result(minerals.get(p).name(), state.amounts[p] * mixture.kgPerMol(minerals.get(p)));
        }
    }

    private WaterStream liquor(WaterStream feed, double[] totals, double waterKg, double kelvin) {
        Composition acidBase = new Composition(Map.of(), kelvin)
                .withCarbonate(Math.max(0, mixture.carbon(totals)), mixture.alkalinity(totals));
        Map<String, Double> kg = new LinkedHashMap<>();
        double water = waterKg + mixture.kg(totals);
        double solutes = 0;
        for (Species species : medium.species()) {
            String name = species.name();
            double held = feed.fraction(name);
            if (reacts(species)) {
                double mol = Composition.ACID_BASE.contains(name)
                        ? acidBase.molality(name)
                        : Math.max(0, totals[mixture.componentOf(species)]);
                held = mol * species.molarMassKgPerMol().orElseThrow();
                water -= held;
            }
            kg.put(name, held);
            solutes += held;
        }
        double flow = medium.fluid().solutesAddMass() ? water + solutes : water;
        kg.replaceAll((name, held) -> held / flow);
        return new WaterStream(flow, kg, kelvin, feed.pressurePa());
    }

    /**
     * Declares to the balances what the solids take, and reports each mineral. Water and the species that carry the
     * pH turn into each other, so for those the net change is declared.
     *
     * @param added the kg of each species that a reagent brings
     */
    void declare(UnitModel unit, Outcome outcome, Expr distillate, Function<Species, Expr> added) {
        StreamExpr feed = unit.inlet("feed");
        StreamExpr liquor = outcome.liquor();
        Map<String, Expr> gained = new LinkedHashMap<>();
        Map<String, Expr> lost = new LinkedHashMap<>();
        for (int i = 0; i < medium.size(); i++) {
            Species species = medium.species().get(i);
            if (Composition.ACID_BASE.contains(species.name())) {
                Expr change = liquor.load(i).minus(feed.fraction(i));
                gained.put(species.name(), change.max(0).times(feed.flow()));
                lost.put(species.name(), change.negate().max(0).times(feed.flow()));
            } else if (reacts(species)) {
                gained.put(species.name(), added.apply(species).times(feed.flow()));
                lost.put(species.name(), inSolids(species, outcome).times(feed.flow()));
            }
        }
        unit.adds(Expr.ZERO, gained);
        Expr lostWater =
                feed.waterFraction().minus(distillate).minus(liquor.flow().times(liquor.waterFraction()));
        unit.removes(lostWater.times(feed.flow()), lost);
        unit.result("ph", outcome.of(PH), Measure.NONE);
        mineralNames().forEach(name -> unit.result(name, outcome.of(name).times(feed.flow()), Tag.SALT.shownIn()));
    }

    private Expr inSolids(Species species, Outcome outcome) {
        int component = mixture.componentOf(species);
        double kgPerMol = species.molarMassKgPerMol().orElseThrow();
        return Expr.sum(minerals.stream()
                .map(mineral -> outcome.of(mineral.name())
                        .times(mineral.counts()[component] * kgPerMol / mixture.kgPerMol(mineral)))
                .toList());
    }

    /**
     * Runs the vessel as the unit's procedure, whose outlets the unit must then set.
     *
     * @param failure what to say when there is no equilibrium
     */
    Outcome run(
            UnitModel unit, UnitDeclaration declaration, Function<Calculation, Conditions> conditions, String failure) {
        // The liquor is reported as results too, through which it becomes expressions again.
        List<String> fractions =
                medium.species().stream().map(one -> "liquor of " + one.name()).toList();
        List<String> names = new ArrayList<>(List.of(PH, WATER_ACTIVITY, IONIC_STRENGTH, DOSED));
        names.addAll(mineralNames());
        names.add(LIQUOR_FLOW);
        names.addAll(fractions);
        Procedure procedure = run -> {
            WaterStream liquor = settle(run, conditions.apply(run)).orElse(null);
            if (liquor == null) {
                run.fail(failure);
                return;
            }
            declaration.outlets().forEach(outlet -> run.outlet(outlet.name(), liquor));
            run.result(LIQUOR_FLOW, liquor.flowKgPerS());
            for (int i = 0; i < medium.size(); i++) {
                run.result(
                        fractions.get(i),
                        liquor.fraction(medium.species().get(i).name()));
            }
        };
        Map<String, Expr> results = unit.procedure(procedure, names.toArray(String[]::new));
        Function<String, Expr> result = name -> Objects.requireNonNull(results.get(name));
        StreamExpr liquor = unit.inlet("feed")
                .withFlow(result.apply(LIQUOR_FLOW))
                .withFractions(i -> result.apply(fractions.get(i)));
        unit.atMost(
                "ionic strength", result.apply(IONIC_STRENGTH), Expr.of(Activities.STRONGEST), Measure.of("mol/kg"));
        return new Outcome(
                result, liquor, Expr.sum(mineralNames().stream().map(result).toList()));
    }

    /** The results by name, the liquor and the kg of all minerals, all per kg of feed. */
    record Outcome(Function<String, Expr> results, StreamExpr liquor, Expr solids) {
        Expr of(String name) {
            return results.apply(name);
        }
    }
}
