package org.saltern.unit;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.saltern.setting.Setting;

/**
 * All that is known of a unit type without building its model.
 *
 * @param id what a case writes after {@code type:}
 * @param summary one line
 * @param source where the model comes from, and the range it holds for
 * @param species built-in species that the unit always needs in the case, because it adds them or takes them out
 * @param mayIdle whether a plant may leave it without water, and so out, even if the case does not call it optional
 */
public record UnitDeclaration(
        String id,
        String summary,
        String source,
        List<Inlet> inlets,
        List<Outlet> outlets,
        List<Setting> settings,
        List<String> species,
        boolean mayIdle) {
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

    public UnitDeclaration {
        inlets = List.copyOf(inlets);
        outlets = List.copyOf(outlets);
        settings = List.copyOf(settings);
        species = List.copyOf(species);
    }

    public static UnitDeclaration of(String id, String summary, String source) {
        return new UnitDeclaration(id, summary, source, List.of(), List.of(), List.of(), List.of(), false);
    }

    public UnitDeclaration withInlet(String name, Role... accepts) {
        return with(new Inlet(name, Set.of(accepts), false));
    }

    /** An inlet that takes water at the pressure it comes with. Several pipes meet at their mean pressure, by mass. */
    public UnitDeclaration withPressurisedInlet(String name, Role... accepts) {
        return with(new Inlet(name, Set.of(accepts), true));
    }

    private UnitDeclaration with(Inlet inlet) {
        return new UnitDeclaration(
                id, summary, source, joined(inlets, List.of(inlet)), outlets, settings, species, mayIdle);
    }

    public UnitDeclaration withOutlet(String name, Role role) {
        return new UnitDeclaration(
                id,
                summary,
                source,
                inlets,
                joined(outlets, List.of(new Outlet(name, role))),
                settings,
                species,
                mayIdle);
    }

    public UnitDeclaration withSettings(Setting... more) {
        return new UnitDeclaration(
                id, summary, source, inlets, outlets, joined(settings, List.of(more)), species, mayIdle);
    }

    public UnitDeclaration withSpecies(String... more) {
        return new UnitDeclaration(
                id, summary, source, inlets, outlets, settings, joined(species, List.of(more)), mayIdle);
    }

    public UnitDeclaration thatMayIdle() {
        return new UnitDeclaration(id, summary, source, inlets, outlets, settings, species, true);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
