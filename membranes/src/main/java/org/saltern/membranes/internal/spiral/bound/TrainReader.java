package org.saltern.membranes.internal.spiral.bound;

import static org.saltern.membranes.internal.spiral.bound.TrainPrices.KG_PER_M3;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.membranes.internal.spiral.FluxBalance;
import org.saltern.membranes.internal.spiral.LumpedElement;
import org.saltern.numeric.Interval;
import org.saltern.proof.CaseView;
import org.saltern.result.Relation;
import org.saltern.setting.Range;
import org.saltern.solve.Decision;
import org.saltern.solve.Problem;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/** Reads a case as a train, or throws {@link Declined}. */
final class TrainReader {
    private final Problem problem;
    private final CaseView view;
    private final TrainLayout layout;
    private final TrainPrices prices;
    private final CaseView.Source source;
    private final CaseView.Sink product;
    private final CaseView.Sink outfall;
    private final List<CaseView.Constraint> unused;
    private final List<String> leftOut = new ArrayList<>();

    /** @param priced false makes everything free, which leaves only the limits */
    TrainReader(Problem problem, boolean priced) {
        this.problem = problem;
        view = problem.view();
        SupportedKeys.check(view);
        layout = TrainLayout.of(problem.superstructure());
        prices = priced ? new TrainPrices(view.costing()) : TrainPrices.FREE;
        source = view.sources().get(0);
        product = view.sinks().get(layout.productSink());
        outfall = view.sinks().get(layout.brineSink());
        unused = new ArrayList<>(view.constraints());
    }

    PointCheck pointCheck() {
        return new PointCheck(problem, layout, train());
    }

    /** To be asked once. */
    Train train() {
        StreamExpr water = source.water();
        Fluid fluid = water.medium().fluid();
        Declined.unless(fluid.id().equals("ideal"), "the fluid is " + fluid.id() + ", not ideal");
        // A plugin may have taken the id, and core does not export the built-in's class.
        Declined.unless(
                fluid.getClass().getName().startsWith("org.saltern.internal."), "the fluid ideal is a plugin's");
        double salinity = water.tds().value();
        Declined.unless(salinity > 0, source.name() + " has no salt");
        Declined.unless(
                source.role().equals("intake")
                        && product.role().equals("product")
                        && !outfall.role().equals("product"),
                "the roles are not an intake, a product for the permeate, and another for the brine");
        for (Decision decision : problem.superstructure().decisions()) {
            String last = decision.path().get(decision.path().size() - 1);
            Declined.unless(
                    decision.kind() == Decision.Kind.FLOW
                            || Set.of("pressure", "vessels", "elements").contains(last),
                    decision.name() + " is a decision");
        }
        List<Stage> stages = layout.stages().stream().map(this::stage).toList();
        Interval permeate = salinities(product, salinity);
        if (permeate.low() > 0) {
            leftOut.add("the least concentration of " + product.name());
        }
        unused.forEach(constraint -> leftOut.add("the constraint '" + constraint.name() + "'"));
        return new Train(
                salinity,
                water.pressure().value(),
                stages,
                pipeCost(layout.outfall()),
                outfall.pressurePa(),
                Math.min(1, permeate.high()),
                salinities(outfall, salinity).intersection(new Interval(salinity, Double.POSITIVE_INFINITY)),
                size(),
                new Train.Prices(prices.intakeCapital(), prices.intake(source), prices.water(outfall.price())),
                leftOut);
    }

    private PipeCost pipeCost(int pipe) {
        return prices.pipeCost(view.pipes().get(pipe));
    }

    /** Every solute has the same passage, so a limit on any is one on the salinity. */
    private Interval salinities(CaseView.Sink sink, double salinity) {
        Interval allowed = Interval.NON_NEGATIVE;
        for (CaseView.Quality quality : sink.quality()) {
            double inIntake = quality.concentration().apply(source.water()).value();
            if (inIntake > 0) {
                double limit = salinity * quality.limit() / inIntake;
                allowed = allowed.intersection(new Interval(
                        quality.relation() == Relation.AT_MOST ? 0 : limit,
                        quality.relation() == Relation.AT_LEAST ? Double.POSITIVE_INFINITY : limit));
            }
        }
        return allowed;
    }

    private Train.Size size() {
        boolean ofProduct = kgPerS(product.flow()).width() == 0;
        Interval fixed = kgPerS(ofProduct ? product.flow() : source.flow());
        Declined.unless(
                fixed.width() == 0 && fixed.low() > 0,
                "neither " + product.name() + " nor " + source.name() + " has a fixed flow");
        noteIfLimited(ofProduct ? source.name() : product.name(), ofProduct ? source.flow() : product.flow());
        noteIfLimited(outfall.name(), outfall.flow());
        boolean perVolume = view.document().get("objective").orElse(null) instanceof Value.Table objective
                && objective.get("cost_per_m3_of").orElse(null) instanceof Value.Scalar sink
                && sink.text().equals(product.name());
        Declined.unless(
                problem.objectiveUnit().symbol().equals(perVolume ? "USD/m3" : "USD/y"),
                "the objective is neither the annual cost nor the cost per m3 of " + product.name());
        return new Train.Size(fixed.low(), ofProduct, perVolume ? prices.m3PerYear : 0);
    }

    private void noteIfLimited(String name, CaseView.Flow flow) {
        if (flow.range().min() > 0 || Double.isFinite(flow.range().max())) {
            leftOut.add("the limit on the flow of " + name);
        }
    }

    private static Interval kgPerS(CaseView.Flow flow) {
        double factor = flow.byVolume() ? KG_PER_M3 : 1;
        return new Interval(flow.range().min() * factor, flow.range().max() * factor);
    }

    private Stage stage(TrainLayout.StagePipes pipes) {
        CaseView.Configured<?> unit = view.units().get(pipes.unit());
        ElementEnclosure element = element(unit);
        Interval pressurePa = interval(unit, "pressure");
        Interval flow = new Interval(number(unit, "min_vessel_flow"), number(unit, "max_vessel_flow"));
        double leastBrine = number(unit, "min_brine_flow");
        Declined.unless(
                !flow.isEmpty() && pressurePa.high() > view.ambientPa(),
                unit.name() + " allows no flow or no pressure");
        Declined.unless(
                element.osmoticWeight() > 0 && element.frictionSlope(flow.high()) < 0.5,
                "the flux of " + unit.name() + " may not be unique at its salt permeability and friction");
        // An element at the cap then leaves less brine than the least, so no design that meets the limits is at it.
        double mostPermeate = element.areaM2() * element.waterPermeability() * (pressurePa.high() - view.ambientPa());
        Declined.unless(
                mostPermeate * (1 - FluxBalance.MOST_RECOVERY) < leastBrine * FluxBalance.MOST_RECOVERY,
                "an element of " + unit.name() + " could pass over 95 % of its feed at this min_brine_flow");
        double permeate = pipeCost(pipes.permeate()).cost(product.pressurePa() - view.ambientPa());
        Declined.unless(Double.isFinite(permeate), "the permeate of " + unit.name() + " has a forbidden drop");
        boolean recycles = pipes.recycle().isPresent();
        return new Stage(
                element,
                view.ambientPa(),
                pressurePa.intersection(new Interval(view.ambientPa(), Double.POSITIVE_INFINITY)),
                interval(unit, "elements"),
                interval(unit, "vessels"),
                flow,
                leastBrine,
                recycles ? mostRecycle(pipes.recycle().getAsInt(), pipes.feed()) : 0,
                pipeCost(pipes.feed()),
                new Stage.Prices(
                        prices.vessel(number(unit, "vessel_price")),
                        prices.element(number(unit, "element_price")),
                        recycles ? pipeCost(pipes.recycle().getAsInt()).pumpPrice() : 0,
                        permeate + prices.product(product)));
    }

    private ElementEnclosure element(CaseView.Configured<?> unit) {
        LumpedElement.Channel channel =
                LumpedElement.Channel.of(setting -> Expr.of(number(unit, setting.name())), Expr.of(KG_PER_M3));
        return new ElementEnclosure(
                number(unit, "element_area"),
                number(unit, "water_permeability"),
                number(unit, "salt_permeability"),
                channel.film().value(),
                channel.friction().value(),
                number(unit, "osmotic_coefficient")
                        * source.water().temperature().value());
    }

    /** From the constraints that keep a recycle to a multiple of the fresh feed. */
    private double mostRecycle(int recycle, int feed) {
        double most = Double.POSITIVE_INFINITY;
        for (CaseView.Constraint constraint : view.constraints()) {
            Map<Integer, Double> multiples = constraint
                    .linear()
                    .filter(sum -> sum.constant() == 0 && constraint.relation() != Relation.EQUALS)
                    .map(CaseView.FlowSum::multiples)
                    .orElse(Map.of());
            double sign = constraint.relation() == Relation.AT_MOST ? 1 : -1;
            double ofRecycle = sign * multiples.getOrDefault(recycle, 0.0);
            double ofFeed = sign * multiples.getOrDefault(feed, 0.0);
            if (ofRecycle > 0 && ofFeed <= 0 && Set.of(recycle, feed).containsAll(multiples.keySet())) {
                most = Math.min(most, Math.abs(ofFeed / ofRecycle));
                unused.remove(constraint);
            }
        }
        return most;
    }

    private static Interval interval(CaseView.Configured<?> unit, String name) {
        Range range = Objects.requireNonNull(unit.numbers().get(name));
        return new Interval(range.min(), range.max());
    }

    private static double number(CaseView.Configured<?> unit, String name) {
        return interval(unit, name).low();
    }
}
