package org.saltern.builder;

import java.util.List;
import org.saltern.input.Value;

/** What the solver minimises. */
public final class Objective {
    final Value value;

    final List<Part> parts;

    private Objective(Value value, Part... named) {
        this.value = value;
        parts = List.of(named);
    }

    /** Capital charge plus operating cost less revenue, in USD/y. */
    public static Objective annualCost() {
        return new Objective(Section.text("annual-cost"));
    }

    /** The annual cost per volume that a sink receives, in USD/m3. */
    public static Objective costPerVolumeOf(Sink sink) {
        return of("cost_per_m3_of", sink.name(), sink.part);
    }

    /** The same without the sink's own income: the price at which its water breaks even. */
    public static Objective levelizedCostOf(Sink sink) {
        return of("levelized_cost_of", sink.name(), sink.part);
    }

    /** The price at which a solid that a unit makes breaks even, in USD/t. */
    public static Objective levelizedCostOf(Unit unit, String solid) {
        return of("levelized_cost_of", unit.name() + "." + solid, unit.part);
    }

    /** Electric power drawn less that recovered, in kW. */
    public static Objective energy() {
        return new Objective(Section.text("energy"));
    }

    /** The flow from intakes, in m3/d. */
    public static Objective intake() {
        return new Objective(Section.text("intake"));
    }

    /** The flow to discharges, in m3/d. */
    public static Objective discharge() {
        return new Objective(Section.text("discharge"));
    }

    private static Objective of(String key, String name, Part part) {
        return new Objective(Section.empty().with(key, name).table(), part);
    }
}
