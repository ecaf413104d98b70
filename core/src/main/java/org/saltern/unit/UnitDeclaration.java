package org.saltern.unit;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.saltern.setting.Setting;

/** All that is known of a unit type without building its model. Immutable: each {@code with} gives a new one. */
public final class UnitDeclaration {
    /**
     * A port that takes water in, and the roles it is offered by {@code connections: all}.
     *
     * @param keepsPressure whether water arrives at the pressure it has, and not at ambient pressure
     */
    public record Inlet(String name, Set<Role> accepts, boolean keepsPressure) {
        public Inlet {
            accepts = Collections.unmodifiableSet(new TreeSet<>(accepts));
        }
    }

    /** A port that gives water out. */
    public record Outlet(String name, Role role) {}

    private final String id;
    private final String description;
    private final String source;
    private List<Inlet> inlets = List.of();
    private List<Outlet> outlets = List.of();
    private List<Setting> settings = List.of();
    private List<String> species = List.of();
    private boolean mayIdle;

    private UnitDeclaration(String id, String description, String source) {
        this.id = id;
        this.description = description;
        this.source = source;
    }

    /**
     * A declaration with no ports or settings yet.
     *
     * @param id what a case writes after {@code type:}, in lower case with hyphens; no other plugin may have it
     * @param description one line
     * @param source where the model comes from, and the range it holds for
     */
    public static UnitDeclaration of(String id, String description, String source) {
        return new UnitDeclaration(id, description, source);
    }

    /** Adds an inlet, which {@code connections: all} joins to every outlet of these roles. A unit needs at least one. */
    public UnitDeclaration withInlet(String name, Role... accepts) {
        return with(new Inlet(name, Set.of(accepts), false));
    }

    /** An inlet that takes water at the pressure it comes with. Several pipes meet at their mean pressure, by mass. */
    public UnitDeclaration withPressurisedInlet(String name, Role... accepts) {
        return with(new Inlet(name, Set.of(accepts), true));
    }

    private UnitDeclaration with(Inlet inlet) {
        return changed(copy -> copy.inlets = joined(inlets, List.of(inlet)));
    }

    /** Adds an outlet, for which the model must give a stream. */
    public UnitDeclaration withOutlet(String name, Role role) {
        return changed(copy -> copy.outlets = joined(outlets, List.of(new Outlet(name, role))));
    }

    /** Adds settings, in the order that the reference lists them. The model can read no others. */
    public UnitDeclaration withSettings(Setting... more) {
        return changed(copy -> copy.settings = joined(settings, List.of(more)));
    }

    /** Adds built-in species that the unit always needs in the case, because it adds them or takes them out. */
    public UnitDeclaration withSpecies(String... more) {
        return changed(copy -> copy.species = joined(species, List.of(more)));
    }

    /** Lets a plant leave the unit without water, and so out, even if the case does not call it optional. */
    public UnitDeclaration thatMayIdle() {
        return changed(copy -> copy.mayIdle = true);
    }

    private UnitDeclaration changed(Consumer<UnitDeclaration> change) {
        UnitDeclaration copy = new UnitDeclaration(id, description, source);
        copy.inlets = inlets;
        copy.outlets = outlets;
        copy.settings = settings;
        copy.species = species;
        copy.mayIdle = mayIdle;
        change.accept(copy);
        return copy;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** What a case writes after {@code type:}. */
    public String id() {
        return id;
    }

    /** One line. */
    public String description() {
        return description;
    }

    /** Where the model comes from, and the range it holds for. */
    public String source() {
        return source;
    }

    /** In the order declared. */
    public List<Inlet> inlets() {
        return inlets;
    }

    /** In the order declared. */
    public List<Outlet> outlets() {
        return outlets;
    }

    /** In the order declared. */
    public List<Setting> settings() {
        return settings;
    }

    /** See {@link #withSpecies}. */
    public List<String> species() {
        return species;
    }

    /** See {@link #thatMayIdle}. */
    public boolean mayIdle() {
        return mayIdle;
    }
}
