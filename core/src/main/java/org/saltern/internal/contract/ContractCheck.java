package org.saltern.internal.contract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.saltern.Catalog;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.internal.build.PlantFeatures;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.LayoutModel;
import org.saltern.internal.plant.FreeChoices;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.read.CaseReader;
import org.saltern.internal.read.document.Findings;
import org.saltern.internal.simulate.Multipliers;
import org.saltern.internal.simulate.Readings;
import org.saltern.internal.simulate.Simulation;
import org.saltern.proof.Formulations;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.LimitResult;
import org.saltern.result.Relation;
import org.saltern.setting.Setting;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.WaterStream;

/** Tests what every unit must get right, at seeded random points of a case that holds the unit alone. */
public final class ContractCheck {
    private static final int POINTS = 40;
    private static final int MOST_POINTS = 400;
    private static final double BALANCE = 1e-9;

    /** One design of the case, simulated. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Point(Plant plant, Design design, double[] inputs, Simulation simulation) {}

    private final Catalog catalog;
    private final Case trial;
    private final Plant plant;
    private final boolean suitsProofs;
    private final SplittableRandom random = new SplittableRandom(1);
    private final EnclosureCheck enclosures = new EnclosureCheck();
    private final Map<String, String> breaches = new LinkedHashMap<>();
    private final List<Design> withinLimits = new ArrayList<>();

    public ContractCheck(Catalog catalog, Case trial) {
        this.catalog = catalog;
        this.trial = trial;
        plant = CaseReader.read(catalog, trial, new Findings());
        suitsProofs = new PlantFeatures(plant).beyond(Formulations.FEATURES).isEmpty();
    }

    /** The first breach of each kind, after the name of that kind. */
    public List<String> breaches() {
        UnitDeclaration declared = plant.units().get(0).declaration();
        if (declared.description().isBlank() || declared.source().isBlank()) {
            breach("declaration", "it lacks a description or a source");
        }
        declared.settings().forEach(this::checkDeclared);
        for (int i = 0; i < POINTS; i++) {
            Plant varied = i == 0 ? plant : withVariedFeeds();
            check(at(varied, this::draw));
        }
        for (int i = POINTS; i < MOST_POINTS && withinLimits.isEmpty(); i++) {
            Point point = at(withVariedFeeds(), this::drawByMagnitude);
            if (isSound(point, where(point))) {
                check(point);
            }
        }
        if (withinLimits.isEmpty()) {
            Optional<String> failure = at(plant, this::draw).simulation().failure();
            breach(
                    "limits",
                    "none of " + MOST_POINTS
                            + " points has a solution that meets the limits; give narrower ranges, or a feed that suits the unit"
                            + failure.map(why -> " (" + why + ")").orElse(""));
        } else {
            declared.settings().forEach(this::checkEnds);
        }
        return List.copyOf(breaches.values());
    }

    private void breach(String kind, String words) {
        breaches.putIfAbsent(kind, kind + ": " + words);
    }

    private void checkDeclared(Setting setting) {
        String name = "the setting '" + setting.name() + "'";
        if (setting.description().isBlank()
                || setting.defaultValue()
                        .filter(given -> given.provenance().note().isBlank())
                        .isPresent()) {
            breach("declaration", name + " lacks a description, or a note on where its default comes from");
        }
        if (setting.typical().stream().anyMatch(value -> value < setting.min() || value > setting.max())) {
            breach("range", name + " has a typical value outside its range");
        }
        setting.members().forEach(this::checkDeclared);
    }

    /** Flows become variables, so that slopes along them are checked too. The mix of species stays as given. */
    private Plant withVariedFeeds() {
        List<Decision> decisions = new ArrayList<>(plant.structure().decisions());
        List<Plant.Source> sources = new ArrayList<>();
        for (Plant.Source source : plant.sources()) {
            double strength = 0.7 + 0.4 * random.nextDouble();
            double flow = source.water().flow().value();
            int decision = source.flowDecision() < 0 ? decisions.size() : source.flowDecision();
            if (source.flowDecision() < 0) {
                decisions.add(new Decision(
                        List.of("sources", source.name(), "flow"),
                        Decision.Kind.FLOW,
                        0.8 * flow,
                        1.25 * flow,
                        OptionalDouble.empty(),
                        Measure.of("kg/s")));
            }
            sources.add(new Plant.Source(
                    source.name(),
                    source.role(),
                    source.water().withFractions(i -> source.water().fraction(i).times(strength)),
                    source.flow(),
                    decision,
                    source.price(),
                    source.analysis(),
                    false));
        }
        Superstructure old = plant.structure();
        return plant.with(
                sources,
                new Superstructure(old.slots(), old.units(), old.outlets(), old.inlets(), old.pipes(), decisions));
    }

    private static Point at(Plant plant, ToDoubleFunction<Decision> values) {
        Design only = new FreeChoices(plant).onlyDesign();
        Design design = new Design(
                only.openPipes(),
                only.shares(),
                plant.structure().decisions().stream().mapToDouble(values).toArray());
        Flowsheet flowsheet = Flowsheet.of(plant, design);
        double[] inputs = new LayoutModel(flowsheet).point(design);
        return new Point(plant, design, inputs, new Simulation(flowsheet, inputs));
    }

    private double draw(Decision decision) {
        double most = Double.isFinite(decision.max())
                ? decision.max()
                : 2 * decision.typical().orElseThrow();
        double value = decision.min() + (most - decision.min()) * random.nextDouble();
        return decision.kind() == Decision.Kind.STRUCTURAL ? Math.rint(value) : value;
    }

    /** Where limits leave little of a wide range, what they leave is seldom near its top. */
    private double drawByMagnitude(Decision decision) {
        double value = draw(decision);
        if (decision.kind() == Decision.Kind.STRUCTURAL || decision.min() < 0 || !Double.isFinite(decision.max())) {
            return value;
        }
        double least = Math.max(decision.min(), 1e-6 * decision.max());
        return least == 0 ? value : least * Math.pow(decision.max() / least, random.nextDouble());
    }

    private void check(Point point) {
        Simulation simulation = point.simulation();
        String where = where(point);
        if (isSound(point, where)) {
            withinLimits.add(point.design());
            if (suitsProofs) {
                UnitBuilder unit = simulation.flowsheet().units().get(0);
                Readings readings = simulation.readings();
                List<WaterStream> feeds = unit.inlets().map(readings::of).toList();
                List<WaterStream> outlets = unit.outlets().map(readings::of).toList();
                enclosures
                        .breach(point.plant(), point.design(), feeds, outlets)
                        .ifPresent(words -> breach("enclosure", words + where));
            }
        }
        if (simulation.failure().isEmpty()) {
            Simulation again = new Simulation(Flowsheet.of(point.plant(), point.design()), point.inputs());
            if (!again.result(Multipliers.NONE).equals(simulation.result(Multipliers.NONE))) {
                breach("state", "building the model twice gives two results" + where);
            }
            SlopeCheck.breach(simulation.flowsheet(), point.inputs())
                    .ifPresent(words -> breach("derivative", words + where));
        }
    }

    private static String where(Point point) {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < point.plant().structure().decisions().size(); i++) {
            Decision decision = point.plant().decision(i);
            Quantity value = Quantity.ofSi(point.design().value(i), decision.shownIn());
            words.append(", at " + decision.name() + " = " + value.rounded(6));
        }
        return words.toString();
    }

    /** Checks the numbers and balances of a point that meets the limits, and says whether it is one, with numbers. */
    private boolean isSound(Point point, String where) {
        Simulation simulation = point.simulation();
        Readings readings = simulation.readings();
        // No random point hits an equality, so only the others count.
        Predicate<Limit> broken = limit -> limit.relation() != Relation.EQUALS
                && limit.breach(readings.of(limit.value()), readings.of(limit.bound())) > Limit.TOLERANCE;
        if (!readings.isSolved() || simulation.flowsheet().limits().stream().anyMatch(broken)) {
            return false;
        }
        if (simulation.failure().isPresent()) {
            breach("range", simulation.failure().get() + ", although no limit is broken" + where);
            return false;
        }
        Optional<LimitResult> negative = simulation.negativeStreams().findFirst();
        double imbalance = simulation.imbalance();
        if (negative.isPresent()) {
            breach(
                    "range",
                    "the " + negative.get().name() + " of " + negative.get().owner()
                            + " is negative, although no limit is broken" + where);
        } else if (!(imbalance <= BALANCE)) {
            breach("balance", "water or a species is not conserved, by " + imbalance + " of it" + where);
        } else {
            simulation
                    .energyBreach(simulation.flowsheet().units().get(0))
                    .ifPresent(words -> breach("energy", words + where));
        }
        return true;
    }

    /** A case may give either end of a setting's range, so each is tried, with the rest of a design that was sound. */
    private void checkEnds(Setting setting) {
        if (setting.kind() != Setting.Kind.NUMBER && setting.kind() != Setting.Kind.COUNT) {
            return;
        }
        Plant.Unit unit = plant.units().get(0);
        List<String> known =
                plant.structure().decisions().stream().map(Decision::name).toList();
        for (double end : DoubleStream.of(setting.min(), setting.max())
                .filter(Double::isFinite)
                .toArray()) {
            String value = new Quantity(end, setting.unit()).toString();
            try {
                Case changed = trial.with(unit.settings().path() + "." + setting.name(), value);
                Point point = at(
                        CaseReader.read(catalog, changed, new Findings()),
                        decision -> known.contains(decision.name())
                                ? withinLimits.get(0).value(known.indexOf(decision.name()))
                                : draw(decision));
                isSound(point, ", with " + setting.name() + " = " + value + where(point));
            } catch (InvalidInputException refused) {
                // It does not go with the other settings, and a user is told so.
            }
        }
    }
}
