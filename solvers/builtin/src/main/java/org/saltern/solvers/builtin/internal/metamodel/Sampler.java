package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** Runs the rigorous models of random plants, so that each unit is sampled on the waters that this case can feed it. */
final class Sampler {
    private static final int MOST_LAYOUTS = 500;
    private static final int POINTS_PER_LAYOUT = 12;
    /** The share of the values that are drawn near what their unit suggests. */
    private static final double GUIDED = 0.85;
    /** The largest factor by which a value strays from a suggestion, or a flow from the search's own starts. */
    private static final double STRAY = 2;

    private final Superstructure structure;
    private final Problem probed;
    private final BooleanSupplier cancelled;

    private final RandomDraws draws;
    private final Variation variation;
    private final List<UnitSamples> samples = new ArrayList<>();
    /** By unit, in the model at hand. */
    private final Map<Integer, Probe> probes = new LinkedHashMap<>();

    Sampler(Problem problem, RunOptions options, Tuning tuning) {
        cancelled = options.cancellation();
        structure = problem.superstructure();
        probed = problem.withUnitsWrittenBy(draft -> probes.put(draft.index(), Probe.of(draft)));
        draws = new RandomDraws(new SplittableRandom(options.seed()).split(), tuning);
        variation = new Variation(structure, draws);
        for (Superstructure.Unit unit : structure.units()) {
            samples.add(new UnitSamples(unit.decisions().stream()
                    .map(index -> structure.decisions().get(index).path())
                    .map(path -> path.get(path.size() - 1))
                    .toList()));
        }
    }

    /** By unit. */
    List<UnitSamples> run() {
        for (int layout = 0;
                layout < MOST_LAYOUTS && samples.stream().anyMatch(UnitSamples::wantsLook) && !cancelled.getAsBoolean();
                layout++) {
            // Designs of the kinds that an evolution tries: those of its first generation, and their children.
            variation
                    .random()
                    .flatMap(design -> draws.chance(0.5) ? variation.mutate(design) : Optional.of(design))
                    .filter(this::isWanted)
                    .ifPresent(this::sample);
        }
        return samples;
    }

    private boolean isWanted(Design design) {
        return structure.installed(design.openPipes()).stream()
                .anyMatch(unit -> samples.get(unit).wantsLook());
    }

    private void sample(Design design) {
        probes.clear();
        Model model = probed.model(design, this::watched);
        Evaluator at = model.tape().evaluator();
        for (int i = 0; i < POINTS_PER_LAYOUT && !probes.isEmpty() && !cancelled.getAsBoolean(); i++) {
            if (moveAtRandom(model, at, model.point(design))) {
                read(at);
            }
        }
    }

    /** Keeps the probes of the units that want points. */
    private List<Expr> watched() {
        probes.forEach((unit, probe) -> samples.get(unit).see(probe.ports(), probe.implicit()));
        probes.keySet().removeIf(unit -> !samples.get(unit).wantsPoints());
        return probes.values().stream()
                .flatMap(probe -> probe.watched().stream())
                .toList();
    }

    private void read(Evaluator at) {
        int first = at.tape().outputCount()
                - probes.values().stream().mapToInt(Probe::size).sum();
        for (Map.Entry<Integer, Probe> probe : probes.entrySet()) {
            probe.getValue().read(at, first).ifPresent(samples.get(probe.getKey())::add);
            first += probe.getValue().size();
        }
    }

    /** Variables come in the order of the flow, so each suggestion is made for the water that its unit will get. */
    private boolean moveAtRandom(Model model, Evaluator at, double[] point) {
        List<Model.Variable> variables = model.variables();
        for (int j = 0; j < point.length; j++) {
            point[j] = drawn(variables.get(j), point[j]);
        }
        boolean evaluated = at.evaluate(point);
        for (int j = 0; j < point.length && evaluated; j++) {
            OptionalDouble suggested = model.suggestion(j, at);
            if (suggested.isPresent() && draws.chance(GUIDED)) {
                point[j] = strayed(variables.get(j), suggested.getAsDouble());
                evaluated = at.evaluate(point);
            }
        }
        return evaluated;
    }

    /** Shares only shrink, so that those of one outlet never add up to more than the whole. */
    private double drawn(Model.Variable variable, double laidOut) {
        if (variable.decision() < 0) {
            return laidOut * draws.random().nextDouble(0.5, 1);
        }
        Decision decision = structure.decisions().get(variable.decision());
        double value = draws.value(decision);
        return decision.kind() == Decision.Kind.FLOW ? strayed(variable, value) : value;
    }

    /** Evenly in the logarithm, over as much of the variable's range as lies near the centre. */
    private double strayed(Model.Variable variable, double centre) {
        double inside = Math.max(variable.min(), Math.min(variable.max(), centre));
        if (inside <= 0) {
            return inside;
        }
        double low = Math.max(variable.min(), inside / STRAY);
        double high = Math.min(variable.max(), inside * STRAY);
        return low * Math.pow(high / low, draws.random().nextDouble());
    }
}
