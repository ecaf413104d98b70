package org.saltern.cost;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.saltern.quantity.Measure;

/**
 * The kind of a published quantity. Cost models work on sums by tag, so they need not know the units.
 *
 * @param shownIn the unit for reports; amounts themselves are in SI
 */
public record Tag(String name, Measure shownIn) {
    /** The units of the constants below, by name. It is filled while they are made, and never after. */
    private static final Map<String, Measure> BUILT_IN = new HashMap<>();

    /** Electric power that a unit draws itself. */
    public static final Tag POWER = builtIn("power", "kW");
    /** Electric power of the pumps on pipes. */
    public static final Tag PUMP_POWER = builtIn("pump power", "kW");
    /** Power recovered by the turbines on pipes, as a positive number. */
    public static final Tag RECOVERED_POWER = builtIn("recovered power", "kW");

    /** The brine that passes through pressure exchangers. */
    public static final Tag EXCHANGED_FLOW = builtIn("exchanged flow", "m3/h");

    /** Heat that a unit takes in. */
    public static final Tag HEAT = builtIn("heat", "kW");
    /** The volume drawn from sources whose role is intake. */
    public static final Tag INTAKE = builtIn("intake", "m3/d");
    /** The volume delivered to sinks whose role is product. */
    public static final Tag PRODUCT = builtIn("product", "m3/d");
    /** The volume sent to sinks whose role is discharge. */
    public static final Tag DISCHARGE = builtIn("discharge", "m3/d");
    /** Pressure-driven membranes. */
    public static final Tag MEMBRANE_AREA = builtIn("membrane area", "m2");

    /** The ground that a unit covers. */
    public static final Tag LAND = builtIn("land", "m2");
    /** The flow that a piece of equipment is sized on. */
    public static final Tag CAPACITY = builtIn("capacity", "m3/d");

    /** The mass flow of a chemical that is bought. */
    public static final Tag REAGENT = builtIn("reagent", "t/d");
    /** A solid product. */
    public static final Tag SALT = builtIn("salt", "t/d");

    /** Refuses the name of a built-in tag with a unit of another dimension, which would be priced as that tag. */
    public Tag {
        Measure usual = BUILT_IN.get(name);
        if (usual != null && !usual.dimension().equals(shownIn.dimension())) {
            throw new IllegalArgumentException("The tag '" + name + "' is built in and is measured in " + usual.symbol()
                    + ", so it cannot be in '" + shownIn.symbol() + "'; give yours another name");
        }
    }

    private static Tag builtIn(String name, String shownIn) {
        Tag tag = of(name, shownIn);
        BUILT_IN.put(name, tag.shownIn());
        return tag;
    }

    /**
     * A tag of your own. Tags with one name are one tag, so plugins can share it without sharing a class.
     *
     * @throws IllegalArgumentException if a built-in tag has this name and another dimension
     */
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
