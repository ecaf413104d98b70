package org.saltern.membranes.internal.spiral.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.saltern.expr.Evaluator;
import org.saltern.membranes.internal.cost.RoPlant;
import org.saltern.numeric.Interval;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;

/** Runs the bound's own enclosures on boxes of one point, and declines unless they give what the engine gives. */
record PointCheck(Problem problem, TrainLayout layout, Train train) {
    private static final double AGREEMENT = 1e-7;
    private static final double PROBE_RECYCLE = 0.05;
    private static final int MOST_ROUNDS = 5000;

    /** Checks a design that uses every pipe, so that a mismatch shows before the search. It may break limits. */
    void checkProbe() {
        Superstructure structure = problem.superstructure();
        double[] shares = new double[structure.pipes().size()];
        double[] values = new double[structure.decisions().size()];
        double kgPerS = train.size().kgPerS();
        Arrays.fill(shares, 1);
        // The one decision that belongs to no stage is the intake.
        Arrays.fill(values, kgPerS);
        for (int i = 0; i < layout.stages().size(); i++) {
            Stage stage = train.stages().get(i);
            TrainLayout.StagePipes pipes = layout.stages().get(i);
            int later =
                    i + 1 < layout.stages().size() ? layout.stages().get(i + 1).feed() : layout.outfall();
            pipes.recycle().ifPresent(pipe -> {
                shares[pipe] = PROBE_RECYCLE;
                shares[later] = 1 - PROBE_RECYCLE;
            });
            for (int index : structure.units().get(pipes.unit()).decisions()) {
                Decision decision = structure.decisions().get(index);
                values[index] = switch (decision.kind()) {
                    case STRUCTURAL -> decision.min();
                    case INTEGER -> kgPerS / stage.vesselFlow().middle();
                    default -> decision.max();
                };
            }
        }
        BitSet open = new BitSet();
        open.set(0, shares.length);
        check(new Design(open, shares, values), false);
    }

    /** Gives the salinity of the permeate. Only a design that is not {@code feasible} may be left unchecked. */
    double check(Design design, boolean feasible) {
        Model model = problem.model(design);
        Evaluator at = model.tape().evaluator();
        if (!at.evaluate(model.point(design))) {
            return inconclusive(feasible);
        }
        double intake = model.flow(layout.stages().get(0).feed(), at);
        double cost = train.prices().intakeCapital() * Math.pow(intake, RoPlant.INTAKE_EXPONENT)
                + train.prices().intake() * intake;
        double flow = intake;
        double salinity = train.salinity();
        double pressurePa = train.intakePa();
        for (int i = 0; i < layout.stages().size(); i++) {
            Stage stage = train.stages().get(i);
            TrainLayout.StagePipes pipes = layout.stages().get(i);
            double recycle =
                    pipes.recycle().isPresent() ? model.flow(pipes.recycle().getAsInt(), at) / flow : 0;
            double stagePa = value(design, pipes, Decision.Kind.CONTINUOUS, stage.pressurePa());
            double perKg = value(design, pipes, Decision.Kind.INTEGER, stage.vessels()) / (flow * (1 + recycle));
            int elements = (int) value(design, pipes, Decision.Kind.STRUCTURAL, stage.elements());
            Box fresh = new Box(Interval.of(salinity), Interval.of(stagePa), Interval.of(perKg), Interval.of(0));
            Optional<StageEnclosure> found = enclosure(stage.loosened(), fresh, elements, recycle);
            if (found.isEmpty() || !isModelled(stage, 1 / perKg)) {
                return inconclusive(feasible);
            }
            StageEnclosure enclosure = found.get();
            cost += flow
                    * (stage.feed().costEvenIfForbidden(stagePa - pressurePa)
                            + enclosure.cost().centre
                            + stage.prices().permeate() * (1 - enclosure.brine().centre));
            flow *= enclosure.brine().centre;
            salinity = enclosure.brineSalinity().centre;
            pressurePa = enclosure.brinePa().centre;
        }
        cost += flow * (train.prices().brine() + train.outfall().costEvenIfForbidden(train.outfallPa() - pressurePa));
        double m3PerYear = train.size().m3PerYear();
        agree(cost / (m3PerYear > 0 ? m3PerYear * (intake - flow) : 1), at.output(Model.OBJECTIVE), "objective");
        agree(flow, model.flow(layout.outfall(), at), "flow of brine");
        return (intake * train.salinity() - flow * salinity) / (intake - flow);
    }

    /** The unit clamps a flow that is far out of its range. */
    private static boolean isModelled(Stage stage, double vesselFlow) {
        return vesselFlow > stage.vesselFlow().low() / 2
                && vesselFlow < stage.vesselFlow().high() * 2;
    }

    /** A probe may be so far beyond the limits that the unit's model is no longer the plain one. */
    private static double inconclusive(boolean feasible) {
        Declined.unless(!feasible, "its own model of the stages cannot simulate the best design");
        return Double.NaN;
    }

    /** Converges the recycle by substitution. */
    private static Optional<StageEnclosure> enclosure(Stage stage, Box fresh, int elements, double recycle) {
        double salinity = fresh.salinity().low();
        double added = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Box box = new Box(fresh.salinity(), fresh.pressurePa(), fresh.perKg(), Interval.of(added));
            List<StageEnclosure> enclosures = stage.enclosures(box, elements, Double.POSITIVE_INFINITY);
            Optional<StageEnclosure> last = enclosures.stream()
                    .filter(one -> one.elements() == elements)
                    .findFirst();
            double next = last.map(one -> (one.brineSalinity().centre - salinity) * recycle / (1 + recycle))
                    .orElse(added);
            if (Math.abs(next - added) <= 1e-12 * salinity) {
                return last;
            }
            added = next;
        }
        return Optional.empty();
    }

    /** A stage has at most one decision of each kind. */
    private double value(Design design, TrainLayout.StagePipes pipes, Decision.Kind kind, Interval otherwise) {
        Superstructure structure = problem.superstructure();
        return structure.units().get(pipes.unit()).decisions().stream()
                .filter(index -> structure.decisions().get(index).kind() == kind)
                .map(design::value)
                .findFirst()
                .orElse(otherwise.low());
    }

    private static void agree(double own, double engines, String what) {
        Declined.unless(
                Math.abs(own - engines) <= AGREEMENT * Math.abs(engines),
                "its own model gives the " + what + " of a design as " + own + ", and the case's gives " + engines);
    }
}
