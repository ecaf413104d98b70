package org.saltern.testing;

import com.google.inject.multibindings.Multibinder;
import java.util.List;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.internal.contract.ContractCheck;
import org.saltern.result.Result;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitType;

/**
 * One unit on its own, with a source on every inlet and a sink on every outlet. The unit is named {@code unit}, and
 * each source and sink is named after its port, with {@code _out} added to a sink whose name an inlet has too.
 * Immutable: each change gives a new trial.
 */
public final class UnitTrial {
    private final UnitType type;
    private final Case trial;

    private UnitTrial(UnitType type, Case trial) {
        this.type = type;
        this.trial = trial;
    }

    /** With the defaults of the unit, and 10 kg/s of typical seawater on each inlet until {@link #feed} changes that. */
    public static UnitTrial of(UnitType type) {
        UnitDeclaration declared = type.declaration();
        Value.Table sources = Value.table();
        Value.Table sinks = Value.table();
        Value.Table connections = Value.table();
        for (UnitDeclaration.Inlet inlet : declared.inlets()) {
            sources = sources.with(inlet.name(), Value.table("flow", "10 kg/s", "water", "typical"));
            connections = connections.with(inlet.name(), Value.of(List.of("unit." + inlet.name())));
        }
        for (UnitDeclaration.Outlet outlet : declared.outlets()) {
            String sink = outlet.name() + (sources.get(outlet.name()).isPresent() ? "_out" : "");
            sinks = sinks.with(sink, Value.table("role", "discharge"));
            connections = connections.with("unit." + outlet.name(), Value.of(List.of(sink)));
        }
        if (declared.outlets().isEmpty()) {
            // A case needs a sink, and water for it.
            sources = sources.with("bypass", Value.table("flow", "1 kg/s", "water", "typical"));
            sinks = sinks.with("drain", Value.table("role", "discharge"));
            connections = connections.with("bypass", Value.of(List.of("drain")));
        }
        Value.Table document = Value.table("format", Case.FORMAT, "sources", sources, "sinks", sinks)
                .with("units", Value.table("unit", Value.table("type", declared.id())))
                .with("connections", connections);
        return new UnitTrial(type, new Case(document));
    }

    /** Feeds an inlet; flow and water are written as in a case, such as {@code "1000 m3/d"} and {@code "typical"}. */
    public UnitTrial feed(String inlet, Object flow, Object water) {
        return with("sources." + inlet, Value.table("flow", flow, "water", water));
    }

    /** Gives a setting of the unit, written as in a case. */
    public UnitTrial set(String setting, Object value) {
        return with("units.unit." + setting, value);
    }

    /** Changes anything else in the case, such as {@code costing.power_price}. */
    public UnitTrial with(String path, Object value) {
        return new UnitTrial(type, trial.with(path, value));
    }

    /** Simulates the unit; every decision must have been set. */
    public Result run() {
        return saltern().run(trial);
    }

    /**
     * Checks the contract of every unit at 40 seeded points, with each decision drawn from its range and the feeds
     * varied around those given. Each breach starts with its kind:
     *
     * <ul>
     *   <li>{@code balance}: water or a species is not conserved, with what the unit adds and removes.
     *   <li>{@code energy}: the outlets gain pressure or heat, or power is recovered, beyond what the published power
     *       and heat and the inlets can give; or the unit asks for a price of energy and publishes none.
     *   <li>{@code derivative}: a slope disagrees with differences, as that of a loosely converged procedure does.
     *   <li>{@code enclosure}: a proof would have other numbers than a simulation, a term that is not finite, a pole,
     *       or a stream outside what it covers. A procedure has no proof, and is not checked for this.
     *   <li>{@code range}: an outlet is negative, or an outlet, limit or cost is not a number, although no limit is
     *       broken. Both ends of the range of each number and count are tried too.
     *   <li>{@code state}: the model differs from one build to the next.
     *   <li>{@code limits}: no point met the limits, even of 400, so little could be checked.
     *   <li>{@code declaration}: a description, a source or a note on a default is blank.
     * </ul>
     *
     * @return the first breach of each kind; none if the unit keeps the contract
     */
    public List<String> contractBreaches() {
        return new ContractCheck(saltern().catalog(), trial).breaches();
    }

    private Saltern saltern() {
        return Saltern.create(
                type.getClass().getClassLoader(),
                binder -> Multibinder.newSetBinder(binder, UnitType.class)
                        .addBinding()
                        .toInstance(type));
    }
}
