package org.saltern.builder;

import java.util.Locale;
import org.saltern.quantity.Quantity;

/** The pumps and turbines of pipes, and what pipes cost. */
public final class Pipes {
    /** What happens where the pressure falls. */
    public enum Drop {
        TURBINE,
        VALVE,
        FORBIDDEN
    }

    final Section keys;

    private Pipes(Section keys) {
        this.keys = keys;
    }

    public static Pipes defaults() {
        return new Pipes(Section.empty());
    }

    public Pipes withPumpEfficiency(double fraction) {
        return with("pump_efficiency", fraction);
    }

    public Pipes withTurbineEfficiency(double fraction) {
        return with("turbine_efficiency", fraction);
    }

    public Pipes withDrop(Drop drop) {
        return with("drop", drop.name().toLowerCase(Locale.ROOT));
    }

    /** A drop no larger than this gets a valve. */
    public Pipes withLeastDrop(Quantity pressure) {
        return with("least_drop", pressure);
    }

    /** A pipe carries nothing, or at least this. */
    public Pipes withLeastFlow(Quantity flow) {
        return with("least_flow", flow);
    }

    /** The yearly charge for a pipe that is built. */
    public Pipes withFixedCost(Quantity perYear) {
        return with("fixed_cost", perYear);
    }

    /** The cost of each volume that a pipe carries. */
    public Pipes withFlowCost(Quantity perVolume) {
        return with("flow_cost", perVolume);
    }

    public Pipes withCapitalPerLength(Quantity price) {
        return with("capital_per_length", price);
    }

    public Pipes withLength(Quantity length) {
        return with("length", length);
    }

    private Pipes with(String key, Object value) {
        return new Pipes(keys.with(key, value));
    }
}
