package org.saltern.cost;

import org.jspecify.annotations.Nullable;
import org.saltern.quantity.Measure;

/**
 * The kind of a published quantity. Cost models work on sums by tag, so they need not know the units.
 *
 * @param shownIn the unit for reports; amounts themselves are in SI
 */
public record Tag(String name, Measure shownIn) {
    /** Electric power that a unit draws itself. */
    public static final Tag POWER = of("power", "kW");
    /** Electric power of the pumps on pipes. */
    public static final Tag PUMP_POWER = of("pump power", "kW");
    /** Power recovered by the turbines on pipes, as a positive number. */
    public static final Tag RECOVERED_POWER = of("recovered power", "kW");

    /** The brine that passes through pressure exchangers. */
    public static final Tag EXCHANGED_FLOW = of("exchanged flow", "m3/h");

    /** Heat that a unit takes in. */
    public static final Tag HEAT = of("heat", "kW");
    /** The volume drawn from sources whose role is intake. */
    public static final Tag INTAKE = of("intake", "m3/d");
    /** The volume delivered to sinks whose role is product. */
    public static final Tag PRODUCT = of("product", "m3/d");
    /** The volume sent to sinks whose role is discharge. */
    public static final Tag DISCHARGE = of("discharge", "m3/d");
    /** Pressure-driven membranes. */
    public static final Tag MEMBRANE_AREA = of("membrane area", "m2");

    /** The ground that a unit covers. */
    public static final Tag LAND = of("land", "m2");
    /** The flow that a piece of equipment is sized on. */
    public static final Tag CAPACITY = of("capacity", "m3/d");

    /** The mass flow of a chemical that is bought. */
    public static final Tag REAGENT = of("reagent", "t/d");
    /** A solid product. */
    public static final Tag SALT = of("salt", "t/d");

    /** A tag of your own. Tags with one name are one tag, so plugins can share it without sharing a class. */
    public static Tag of(String name, String shownIn) {
        return new Tag(name, Measure.of(shownIn));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tag that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
