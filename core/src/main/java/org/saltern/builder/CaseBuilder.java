package org.saltern.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;

/**
 * Collects the parts of a case. It is for one thread, and the cases that it builds are for any number.
 *
 * <pre>{@code
 * Source sea = Source.named("sea").withBundledWater("typical");
 * Sink product = Sink.product("product").withFlow(Quantity.of(5000, "m3/d"));
 * Sink outfall = Sink.discharge("outfall");
 * Unit ro = Unit.of("ro", Setup.of("ro-shortcut").deciding("recovery", 0.3, 0.6));
 * Case plant = CaseBuilder.titled("Seawater RO")
 *         .sources(sea).units(ro).sinks(product, outfall)
 *         .connect(sea, ro)
 *         .connect(ro.outlet("permeate"), product)
 *         .connect(ro.outlet("brine"), outfall)
 *         .costing(Costing.defaults().withPowerPrice(Quantity.of(0.08, "USD/kWh")))
 *         .minimise(Objective.costPerVolumeOf(product))
 *         .build();
 * }</pre>
 *
 * <p>{@link Case#with} sets any key of the case format that has no method here.
 */
public final class CaseBuilder {
    private static final String CONNECTIONS = "connections";

    private Section document;
    private Section pipes = Section.empty();
    private final List<Value> pipeOverrides = new ArrayList<>();
    private final List<Part> added = new ArrayList<>();
    private final List<Part> named = new ArrayList<>();
    private List<Part> namedByObjective = List.of();

    private CaseBuilder(String title) {
        document = Section.empty().with("format", Case.FORMAT).with("title", title);
    }

    public static CaseBuilder titled(String title) {
        return new CaseBuilder(title);
    }

    /** The id of a fluid: {@code ideal} unless set, {@code seawater}, or a plugin's. */
    public CaseBuilder fluid(String id) {
        return set("fluid", id);
    }

    /** Declares contaminants other than the built-in ions and {@code TDS}. */
    public CaseBuilder species(String... names) {
        for (String name : names) {
            document = document.appending("species", Section.text(name));
        }
        return this;
    }

    /** The state of sources, sinks and open vessels. */
    public CaseBuilder ambient(Quantity pressure, Quantity temperature) {
        return set("ambient", Section.empty().with("pressure", pressure).with("temperature", temperature));
    }

    public CaseBuilder sources(Source... sources) {
        Arrays.stream(sources).forEach(source -> add("sources", source.part));
        return this;
    }

    public CaseBuilder sinks(Sink... sinks) {
        Arrays.stream(sinks).forEach(sink -> add("sinks", sink.part));
        return this;
    }

    public CaseBuilder units(Unit... units) {
        Arrays.stream(units).forEach(unit -> add("units", unit.part));
        return this;
    }

    /** Offers a pipe to each inlet. The solver divides the outlet's flow among all that it has been offered. */
    public CaseBuilder connect(Outlet from, Inlet... candidates) {
        if (document.inner(CONNECTIONS).table().get(from.name()).orElse(null) instanceof Value.Table) {
            throw mixed(from);
        }
        Arrays.stream(candidates).forEach(to -> append(CONNECTIONS, from, to));
        return this;
    }

    /** Lays a pipe that takes a fixed share of the outlet's flow. The shares of an outlet must add up to 1. */
    public CaseBuilder connect(Outlet from, Inlet to, double share) {
        Section connections = document.inner(CONNECTIONS);
        if (connections.table().get(from.name()).orElse(null) instanceof Value.Items) {
            throw mixed(from);
        }
        note(from, to);
        Section shares = connections.inner(from.name()).adding(to.name(), Section.text(share));
        return set(CONNECTIONS, connections.with(from.name(), shares));
    }

    /** For each outlet that is not connected by name, offers every inlet that accepts its kind of water. */
    public CaseBuilder connectAll() {
        document = document.with(List.of(CONNECTIONS, "others"), "all");
        return this;
    }

    /** Bars a pipe that would otherwise be offered. */
    public CaseBuilder forbid(Outlet from, Inlet to) {
        append("forbid", from, to);
        return this;
    }

    /** The rules for every pipe. */
    public CaseBuilder pipes(Pipes rules) {
        pipes = rules.keys;
        return this;
    }

    /** What differs for one pipe. */
    public CaseBuilder pipe(Outlet from, Inlet to, Pipes rules) {
        note(from, to);
        pipeOverrides.add(
                rules.keys.with("from", from.name()).with("to", to.name()).table());
        return this;
    }

    /** Adds a relation, which the result lists among its limits under this name. */
    public CaseBuilder require(String name, Constraint constraint) {
        named.addAll(constraint.parts);
        return add("constraints", name, constraint.relation);
    }

    public CaseBuilder costing(Costing costing) {
        return set("costing", costing.keys);
    }

    /** Unless set, the annual cost. */
    public CaseBuilder minimise(Objective objective) {
        namedByObjective = objective.parts;
        return set("objective", objective.value);
    }

    /**
     * The case so far. Its values are not validated until it is checked or run.
     *
     * @throws IllegalArgumentException if a pipe, constraint or objective names a changed copy of a source, sink or
     *     unit, whose changes the case would lack
     */
    public Case build() {
        named.forEach(this::refuseChangedCopy);
        namedByObjective.forEach(this::refuseChangedCopy);
        Section rules = pipeOverrides.isEmpty() ? pipes : pipes.with("overrides", Section.list(pipeOverrides));
        return new Case((rules.table().entries().isEmpty() ? document : document.with("pipes", rules)).table());
    }

    private CaseBuilder set(String key, Object value) {
        document = document.with(key, value);
        return this;
    }

    private CaseBuilder add(String section, String name, Value value) {
        return set(section, document.inner(section).adding(name, value));
    }

    private void add(String section, Part part) {
        added.add(part);
        add(section, part.name(), part.keys().table());
    }

    private void note(Outlet from, Inlet to) {
        named.add(Part.of(from));
        named.add(Part.of(to));
    }

    /** A name that was never added, or added twice, is left to the check. */
    private void refuseChangedCopy(Part used) {
        List<Part> own =
                added.stream().filter(part -> part.name().equals(used.name())).toList();
        if (own.size() == 1 && !own.get(0).covers(used)) {
            throw new IllegalArgumentException("A changed copy of " + used.name()
                    + " is used, but is not the one that was added, so its changes would be lost;"
                    + " give that copy to sources(...), sinks(...) or units(...)");
        }
    }

    private void append(String section, Outlet from, Inlet to) {
        note(from, to);
        set(section, document.inner(section).appending(from.name(), Section.text(to.name())));
    }

    private static IllegalArgumentException mixed(Outlet outlet) {
        return new IllegalArgumentException(
                "The pipes of " + outlet.name() + " must either all have fixed shares or all be left to the solver");
    }
}
