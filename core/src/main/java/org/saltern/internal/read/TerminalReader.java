package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.read.document.LabQuantities;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Quantities;
import org.saltern.internal.read.document.Scales;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.internal.read.document.UsualPrices;
import org.saltern.internal.read.water.ChemistryReader;
import org.saltern.internal.read.water.WaterReader;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.Relation;
import org.saltern.solve.Decision;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/** Reads sources and sinks. */
public record TerminalReader(SpeciesTable species, WaterReader waters, double ambientPa, double ambientK) {
    static final Measure FLOW = Measure.of("m3/d");
    private static final Measure PRICE = Measure.of("USD/m3");
    private static final Measure BAR = Measure.of("bar");

    public static final List<String> SOURCE_KEYS = Stream.concat(
                    WaterReader.KEYS.stream(), Stream.of("flow", "price", "role", "pressure", "position"))
            .toList();
    public static final List<String> SINK_KEYS = List.of(
            "flow",
            "max",
            "min",
            "equals",
            ChemistryReader.LIMITS,
            "price",
            "role",
            "pressure",
            "position",
            "from",
            "forbid");
    public static final List<String> SOURCE_ROLES = List.of(Plant.Source.INTAKE, "used", "fresh", "brine");
    public static final List<String> SINK_ROLES = List.of(Plant.Sink.PRODUCT, Plant.Sink.DISCHARGE, Plant.Sink.REUSE);

    /** A source whose water waits for the full list of species. */
    record SourceDraft(
            Node node, String role, WaterReader.Water water, Plant.FlowRange flow, Optional<Quantity> price) {
        /** Adds its flow to the decisions unless that is fixed. */
        Plant.Source finish(Medium medium, List<Decision> decisions, double typicalKgPerS, boolean caseHasIntake) {
            StreamExpr stream = water.in(medium);
            double perSi = flow.unit().dimension().equals(Dimension.MASS_FLOW)
                    ? 1
                    : stream.density().value();
            double min = flow.min() * perSi;
            double max = flow.max() * perSi;
            int decision = flow.isFixed() ? -1 : decisions.size();
            if (!flow.isFixed()) {
                Measure shownIn = new Measure(
                        flow.unit().symbol(), Dimension.MASS_FLOW, flow.unit().factor() * perSi, 0);
                OptionalDouble typical = OptionalDouble.of(Math.max(min, Math.min(max, typicalKgPerS)));
                decisions.add(
                        new Decision(node.section("flow").keys(), Decision.Kind.FLOW, min, max, typical, shownIn));
            }
            Optional<Value> file = water.file().map(WaterReader::asWritten);
            boolean standsInForIntake = !caseHasIntake && role.equals(Plant.Source.FRESH);
            return new Plant.Source(
                    node.key(), role, stream.withFlow(Expr.of(min)), flow, decision, price, file, standsInForIntake);
        }
    }

    SourceDraft source(Node written) {
        Node node = written.allowing(SOURCE_KEYS);
        node.require("water", "its composition, such as water: typical or water: {TDS: 35000 ppm}");
        WaterReader.Water water = waters.read(node, ambientK, pressure(node));
        water.file().ifPresent(file -> WaterReader.warnOfUnused(node, file));
        String role = node.get("role")
                .flatMap(given -> given.choice("role", SOURCE_ROLES))
                .orElse(Plant.Source.INTAKE);
        return new SourceDraft(node, role, water, flow(node), price(node));
    }

    Plant.Sink sink(Node written, ChemistryReader chemistry, boolean namedByObjective) {
        Node node = written.allowing(SINK_KEYS);
        List<Plant.QualityLimit> quality = new ArrayList<>();
        addLimits(node.section("max"), Relation.AT_MOST, quality);
        addLimits(node.section("min"), Relation.AT_LEAST, quality);
        addLimits(node.section("equals"), Relation.EQUALS, quality);
        for (Plant.QualityLimit least : quality) {
            if (quality.stream().anyMatch(most -> contradict(least, most))) {
                node.faultAtKey("no water can meet all the limits on "
                        + least.species().name() + ": one asks for more than another allows");
                break;
            }
        }
        Plant.FlowRange flow = flow(node);
        if (namedByObjective && flow.max() == 0) {
            node.section("flow").fault("must be above zero, since the objective is a cost per m3 of it");
        }
        Optional<Quantity> price = price(node);
        boolean wanted = namedByObjective
                || node.key().equals(Plant.Sink.PRODUCT)
                || flow.min() > 0
                || price.filter(p -> p.value() < 0).isPresent();
        String role = node.get("role")
                .flatMap(given -> given.choice("role", SINK_ROLES))
                .orElse(wanted ? Plant.Sink.PRODUCT : Plant.Sink.DISCHARGE);
        return new Plant.Sink(node.key(), role, pressure(node), flow, quality, chemistry.limits(node), price);
    }

    private static boolean contradict(Plant.QualityLimit least, Plant.QualityLimit most) {
        return least.relation() != Relation.AT_MOST
                && most.relation() != Relation.AT_LEAST
                && least.species().equals(most.species())
                && least.limit().unit().dimension().equals(most.limit().unit().dimension())
                && least.limit().si() > most.limit().si() * (1 + 1e-9);
    }

    private void addLimits(Node limits, Relation relation, List<Plant.QualityLimit> into) {
        for (Node entry : limits.entries()) {
            species.named(entry)
                    .ifPresent(one -> LabQuantities.concentration(entry, one)
                            .ifPresent(limit -> into.add(new Plant.QualityLimit(one, relation, limit))));
        }
    }

    private static Plant.FlowRange flow(Node owner) {
        Node written = owner.section("flow");
        Node node = written.isTable() ? written.allowing(List.of("min", "max")) : written;
        Optional<Quantity> min =
                (node.isTable() ? node.get("min") : Optional.of(node)).flatMap(TerminalReader::oneFlow);
        Optional<Quantity> max = node.isTable() ? node.get("max").flatMap(TerminalReader::oneFlow) : min;
        Measure unit = max.or(() -> min).map(Quantity::unit).orElse(FLOW);
        if (min.isPresent()
                && min.get().value() != 0
                && !min.get().unit().dimension().equals(unit.dimension())) {
            node.fault("give min and max both by mass or both by volume");
        } else if (min.isPresent()
                && max.isPresent()
                && min.get().si() > max.get().si()) {
            node.fault("min, " + min.get() + ", is above max, " + max.get());
        }
        return new Plant.FlowRange(
                min.map(Quantity::si).orElse(0.0), max.map(Quantity::si).orElse(Double.POSITIVE_INFINITY), unit);
    }

    private static Optional<Quantity> oneFlow(Node node) {
        Optional<Quantity> flow = Quantities.ofWater(node, FLOW);
        if (flow.isPresent() && flow.get().value() < 0) {
            return node.refuse("a flow cannot be negative, but is " + flow.get());
        }
        return flow;
    }

    private static Optional<Quantity> price(Node owner) {
        Optional<Quantity> price = owner.get("price").flatMap(node -> Quantities.ofWater(node, PRICE));
        price.ifPresent(given -> UsualPrices.checkWater(owner.section("price"), given));
        return price;
    }

    private double pressure(Node owner) {
        Optional<Double> pascal = owner.get("pressure")
                .flatMap(node -> Quantities.si(node, BAR, false, given -> Scales.level(node, given, ambientPa)));
        if (pascal.isPresent() && pascal.get() <= 0) {
            Node node = owner.section("pressure");
            node.fault("pressures are absolute, so this must be above zero; for a gauge pressure, write barg or psig");
        }
        return pascal.orElse(ambientPa);
    }
}
