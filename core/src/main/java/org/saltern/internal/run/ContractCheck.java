package org.saltern.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.Catalog;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.input.Case;
import org.saltern.internal.model.Flowsheet;
import org.saltern.internal.model.LayoutModel;
import org.saltern.internal.model.Plant;
import org.saltern.internal.read.CaseReader;
import org.saltern.internal.read.Findings;
import org.saltern.internal.read.UnitReader;
import org.saltern.quantity.Measure;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.setting.Setting;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.StreamExpr;

/** Tests what every unit must get right, at seeded random points of a case that holds the unit alone. */
public final class ContractCheck {
    private static final int POINTS = 40;
    private static final double BALANCE = 1e-9;
    private static final double STEP = 1e-5;
    private static final double SLOPE_TOLERANCE = 1e-3;

    private final Plant plant;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<String, String> breaches = new LinkedHashMap<>();
    private int evaluated;

    public ContractCheck(Catalog catalog, Case trial) {
        plant = CaseReader.read(catalog, trial, new Findings());
    }

    /** The first breach of each kind. */
    public List<String> breaches() {
        plant.units().forEach(unit -> checkDeclaration(unit.declaration()));
        for (int i = 0; i < POINTS; i++) {
            checkPoint(i == 0 ? plant : withVariedFeeds());
        }
        if (evaluated == 0) {
            breaches.put("evaluation", "the model has no solution at any of " + POINTS + " points");
        }
        return List.copyOf(breaches.values());
    }

    private void checkDeclaration(UnitDeclaration declared) {
        List<String> names = Stream.concat(
                        declared.settings().stream().map(Setting::name),
                        Stream.concat(
                                Stream.of("type", "position", "max_saturation_index"), UnitReader.SLOT_KEYS.stream()))
                .toList();
        if (Set.copyOf(names).size() < names.size()) {
            breaches.put("names", "two settings share a name, or one is named like a key of every unit: " + names);
        }
        if (declared.description().isBlank() || declared.source().isBlank()) {
            breaches.put("source", "the declaration lacks a description or a source");
        }
        for (Setting setting : declared.settings()) {
            if (setting.description().isBlank()
                    || setting.defaultValue()
                            .filter(given -> given.provenance().note().isBlank())
                            .isPresent()) {
                breaches.putIfAbsent(
                        "setting",
                        "the setting '" + setting.name()
                                + "' lacks a description, or a note on where its default comes from");
            }
        }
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
                    source.analysis()));
        }
        Superstructure old = plant.structure();
        return plant.with(
                sources,
                new Superstructure(old.slots(), old.units(), old.outlets(), old.inlets(), old.pipes(), decisions));
    }

    private void checkPoint(Plant varied) {
        Design only = new Choices(varied).onlyDesign();
        Design design = new Design(
                only.openPipes(),
                only.shares(),
                varied.structure().decisions().stream().mapToDouble(this::draw).toArray());
        Flowsheet flowsheet = Flowsheet.of(varied, design);
        double[] point = new LayoutModel(flowsheet).point(design);
        Simulation simulation = new Simulation(flowsheet, point);
        if (simulation.failure().isPresent()) {
            return;
        }
        evaluated++;
        PlantResult result = simulation.result(Optimality.NONE);
        String where = " at " + result.units().get(0).settings();
        List<LimitResult> broken = result.limits().stream()
                .filter(limit -> limit.state() == LimitResult.State.BROKEN)
                .toList();
        boolean withinLimits = broken.stream()
                .noneMatch(limit -> flowsheet.limits().stream()
                        .anyMatch(own ->
                                own.owner().equals(limit.owner()) && own.name().equals(limit.name())));
        if (withinLimits && !broken.isEmpty()) {
            breaches.putIfAbsent(
                    "negative",
                    "the " + broken.get(0).name() + " of " + broken.get(0).owner()
                            + " is negative although every limit is met" + where);
        } else if (withinLimits && !(result.balanceError() <= BALANCE)) {
            breaches.putIfAbsent(
                    "balance", "water or a species is not conserved, by " + result.balanceError() + " of it" + where);
        }
        if (!new Simulation(Flowsheet.of(varied, design), point)
                .result(Optimality.NONE)
                .equals(result)) {
            breaches.putIfAbsent("state", "building the model twice gives two results" + where);
        }
        checkSlopes(flowsheet, point, where);
    }

    private double draw(Decision decision) {
        double most = Double.isFinite(decision.max())
                ? decision.max()
                : 2 * decision.typical().orElseThrow();
        double value = decision.min() + (most - decision.min()) * random.nextDouble();
        return decision.kind() == Decision.Kind.STRUCTURAL ? Math.rint(value) : value;
    }

    /** A slope passes if it lies between the differences to either side, which also allows for a kink. */
    private void checkSlopes(Flowsheet flowsheet, double[] point, String where) {
        List<Expr> outputs = new ArrayList<>(List.of(flowsheet.objective()));
        flowsheet.limits().forEach(limit -> outputs.add(limit.value()));
        for (int pipe : flowsheet.pipeWork().keySet()) {
            StreamExpr stream = flowsheet.streams().pipe(pipe);
            outputs.addAll(List.of(stream.flow(), stream.pressure(), stream.temperature()));
            IntStream.range(0, stream.medium().size())
                    .mapToObj(stream::fraction)
                    .forEach(outputs::add);
        }
        Evaluator at = flowsheet.compile(outputs).evaluator();
        double[] here = valuesAt(at, point, 0, 0);
        double[][] slopes = new double[outputs.size()][point.length];
        at.jacobian(slopes);
        for (int i = 0; i < point.length; i++) {
            double step = STEP * Math.abs(point[i]);
            double[] above = valuesAt(at, point, i, step);
            double[] below = valuesAt(at, point, i, -step);
            for (int k = 0; k < here.length; k++) {
                double forward = (above[k] - here[k]) / step;
                double backward = (here[k] - below[k]) / step;
                double slack =
                        SLOPE_TOLERANCE * (Math.abs(slopes[k][i]) + 1e-2 * Math.abs(here[k] / point[i])) + 1e-14 / step;
                if (slopes[k][i] < Math.min(forward, backward) - slack
                        || slopes[k][i] > Math.max(forward, backward) + slack) {
                    breaches.putIfAbsent(
                            "slope",
                            "a derivative is " + slopes[k][i] + " where differences give " + backward + " and "
                                    + forward + ", so the model is noisy" + where);
                }
            }
        }
    }

    private static double[] valuesAt(Evaluator at, double[] point, int index, double step) {
        double[] moved = point.clone();
        if (step != 0) {
            moved[index] += step;
        }
        boolean solved = at.evaluate(moved);
        return IntStream.range(0, at.tape().outputCount())
                .mapToDouble(k -> solved ? at.output(k) : Double.NaN)
                .toArray();
    }
}
