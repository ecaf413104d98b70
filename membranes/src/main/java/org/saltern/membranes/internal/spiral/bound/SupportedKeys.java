package org.saltern.membranes.internal.spiral.bound;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.saltern.input.Value;
import org.saltern.membranes.internal.cost.RoPlant;
import org.saltern.membranes.internal.spiral.RoSpiral;
import org.saltern.proof.CaseView;
import org.saltern.setting.Range;

/** The keys and settings whose effect the bound knows. It declines any other, so a new one cannot make it wrong. */
final class SupportedKeys {
    private static final Set<String> TOP = words("format title parameters when fluid species ambient sources sinks"
            + " units connections forbid pipes constraints costing objective");
    private static final Set<String> AMBIENT = words("pressure temperature");
    private static final Set<String> SOURCE = words("water flow price role pressure temperature position");
    private static final Set<String> SINK = words("flow max min equals price role pressure from forbid position");
    private static final Set<String> PIPE =
            words("pump_efficiency turbine_efficiency drop least_drop length lengths overrides from to");
    private static final Set<String> COSTING =
            words("hours life interest capital_charge power_price heat_price year cost_index models");
    private static final Set<String> OBJECTIVE = words("cost_per_m3_of");

    private static final Set<String> DECIDED = words("pressure vessels elements");
    private static final Set<String> STAGE = words("pressure vessels elements min_vessel_flow max_vessel_flow"
            + " min_brine_flow element_price vessel_price element_area water_permeability salt_permeability"
            + " diffusivity hydraulic_diameter channel_area spacer_thickness friction viscosity osmotic_coefficient");
    private static final Set<String> PLANT = words("pump_price intake_price installation_factor intake_head"
            + " intake_efficiency labour chemicals upkeep membrane_replacement");

    private SupportedKeys() {}

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    static void check(CaseView view) {
        for (CaseView.Configured<?> unit : view.units()) {
            Declined.unless(unit.plugin() instanceof RoSpiral, unit.name() + " is not of the built-in type ro-spiral");
            check(unit, STAGE, DECIDED);
        }
        for (CaseView.Configured<?> model : view.costing().models()) {
            Declined.unless(
                    model.plugin() instanceof RoPlant,
                    "the cost model " + model.name() + " is not the built-in ro-plant");
            check(model, PLANT, Set.of());
        }
        Value.Table document = view.document();
        check("", List.of(document), TOP);
        check("ambient.", under(document, "ambient"), AMBIENT);
        check("a source's ", members(under(document, "sources")), SOURCE);
        check("a sink's ", members(under(document, "sinks")), SINK);
        check("costing.", under(document, "costing"), COSTING);
        check("objective.", under(document, "objective"), OBJECTIVE);
        for (Value pipes : under(document, "pipes")) {
            check("pipes.", List.of(pipes), PIPE);
            check("pipes.overrides.", members(under(pipes, "overrides")), PIPE);
        }
    }

    private static void check(CaseView.Configured<?> owner, Set<String> known, Set<String> decided) {
        for (String name : owner.changed()) {
            Declined.unless(known.contains(name), owner.name() + "." + name + " is not at its default");
        }
        for (String name : known) {
            Range range = owner.numbers().get(name);
            if (range == null) {
                throw new Declined(owner.name() + "." + name + " has no value");
            }
            Declined.unless(
                    decided.contains(name) || range.min() == range.max(), owner.name() + "." + name + " is a decision");
        }
    }

    private static void check(String prefix, Collection<Value> tables, Set<String> known) {
        for (Value value : tables) {
            for (String key : value instanceof Value.Table table ? table.keys() : List.<String>of()) {
                Declined.unless(known.contains(key), "the case gives " + prefix + key);
            }
        }
    }

    private static List<Value> under(Value parent, String key) {
        return parent instanceof Value.Table table ? table.get(key).stream().toList() : List.of();
    }

    private static List<Value> members(List<Value> parents) {
        return parents.stream()
                .flatMap(parent -> parent instanceof Value.Table table
                        ? table.entries().stream().map(Value.Entry::value)
                        : parent instanceof Value.Items list ? list.items().stream() : Stream.<Value>empty())
                .toList();
    }
}
