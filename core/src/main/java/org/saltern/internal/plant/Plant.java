package org.saltern.internal.plant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.cost.CostModel;
import org.saltern.expr.Expr;
import org.saltern.input.Case;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.Relation;
import org.saltern.solve.Decision;
import org.saltern.solve.Superstructure;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitType;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * A valid case. Units, pipes and decisions are numbered as in the superstructure.
 *
 * @param typicalFlowKgPerS the size of the plant, by which flows are scaled
 */
public record Plant(
        Case input,
        Medium medium,
        double ambientPa,
        List<Source> sources,
        List<Sink> sinks,
        List<Unit> units,
        List<PipeRule> pipeRules,
        Superstructure structure,
        List<Constraint> constraints,
        Costing costing,
        Objective objective,
        double typicalFlowKgPerS) {
    public static final double SECONDS_PER_YEAR = Measure.of("y").factor();

    /** The flow that a source or sink allows, in SI, by mass or by volume as its unit says. */
    public record FlowRange(double min, double max, Measure unit) {
        public boolean isFixed() {
            return min == max;
        }
    }

    /**
     * A source.
     *
     * @param water its flow is the fixed flow, if there is one
     * @param flowDecision -1 if the flow is fixed
     * @param analysis the water as it was read, if it came from a file
     * @param standsInForIntake whether it is fresh water in a case that has no intake, such as a water network
     */
    public record Source(
            String name,
            String role,
            StreamExpr water,
            FlowRange flow,
            int flowDecision,
            Optional<Quantity> price,
            Optional<Value> analysis,
            boolean standsInForIntake) {
        public static final String INTAKE = "intake";
        public static final String FRESH = "fresh";
    }

    /** A sink; {@code highestIndices} are its limits on saturation, by mineral. */
    public record Sink(
            String name,
            String role,
            double pressurePa,
            FlowRange flow,
            List<QualityLimit> quality,
            Map<String, Double> highestIndices,
            Optional<Quantity> price) {
        public static final String PRODUCT = "product";
        public static final String DISCHARGE = "discharge";
        public static final String REUSE = "reuse";
    }

    /** A limit on a species, or on all dissolved solids. */
    public record QualityLimit(Species species, Relation relation, Quantity limit) {}

    /**
     * A candidate unit.
     *
     * @param option its position under {@code one_of}, or -1
     * @param optional whether the case says so
     * @param highestIndices its limits on saturation, by mineral
     */
    public record Unit(
            String name,
            UnitType type,
            UnitDeclaration declaration,
            SettingValues settings,
            int option,
            boolean optional,
            Map<String, Double> highestIndices) {
        public List<UnitDeclaration.Outlet> concentrates() {
            return declaration.outlets().stream()
                    .filter(outlet -> outlet.role() == Role.BRINE || outlet.role() == Role.PURGE)
                    .toList();
        }
    }

    /** What a pipe does where the pressure falls. */
    public enum Drop {
        TURBINE,
        VALVE,
        FORBIDDEN
    }

    /**
     * The pump or turbine of a pipe, and its price.
     *
     * @param overrides which items of the case's list apply to it
     */
    public record PipeRule(
            double pumpEfficiency,
            double turbineEfficiency,
            Drop drop,
            double leastDropPa,
            PipePrice price,
            List<Integer> overrides) {}

    /** A plant cost model with its settings. */
    public record Pricing(CostModel model, SettingValues settings) {}

    /** Prices are in USD/J, and the capital charge is per year. */
    public record Costing(
            double secondsPerYear,
            double lifeSeconds,
            double interest,
            OptionalDouble capitalCharge,
            OptionalDouble powerPrice,
            OptionalDouble heatPrice,
            CostIndex index,
            List<Pricing> models,
            Origin origin) {}

    /**
     * What is minimised.
     *
     * @param sink the one that a cost per volume refers to, or -1
     * @param products what a cost is shared over: that sink's name, or solids as {@code unit.quantity}
     * @param levelized whether their own sales are left out, so that the cost is the price at which they break even
     */
    public record Objective(Goal goal, int sink, List<String> products, boolean levelized) {}

    /** The objectives, each with the unit it is given in. */
    public enum Goal {
        ANNUAL_COST("USD/y"),
        COST_PER_VOLUME("USD/m3"),
        COST_PER_MASS("USD/t"),
        ENERGY("kW"),
        INTAKE("m3/d"),
        DISCHARGE("m3/d");

        private final String unit;

        Goal(String unit) {
            this.unit = unit;
        }

        public Measure unit() {
            return Measure.of(unit);
        }
    }

    public Superstructure.Port outlet(int outlet) {
        return structure.outlets().get(outlet);
    }

    public Superstructure.Port inlet(int inlet) {
        return structure.inlets().get(inlet);
    }

    /** The outlet that a pipe comes from. */
    public Superstructure.Port from(int pipe) {
        return outlet(structure.pipes().get(pipe).outlet());
    }

    /** The inlet that a pipe goes to. */
    public Superstructure.Port to(int pipe) {
        return inlet(structure.pipes().get(pipe).inlet());
    }

    public String pipeName(int pipe) {
        return from(pipe).name() + " -> " + to(pipe).name();
    }

    public Superstructure.Unit ports(int unit) {
        return structure.units().get(unit);
    }

    public Decision decision(int index) {
        return structure.decisions().get(index);
    }

    public boolean isStructural(int decision) {
        return decision(decision).kind() == Decision.Kind.STRUCTURAL;
    }

    public String speciesName(int species) {
        return medium.species().get(species).name();
    }

    /** That of the first source, and so of the whole plant unless something heats or cools. */
    public Expr feedTemperature() {
        return sources.get(0).water().temperature();
    }

    public Plant with(List<Source> otherSources, Superstructure otherStructure) {
        return new Plant(
                input,
                medium,
                ambientPa,
                otherSources,
                sinks,
                units,
                pipeRules,
                otherStructure,
                constraints,
                costing,
                objective,
                typicalFlowKgPerS);
    }
}
