package org.saltern.result;

/**
 * One use of energy.
 *
 * @param owner a unit or cost model, or a pipe as {@code from -> to}
 * @param watts negative for energy that is recovered
 */
public record EnergyLine(String owner, String name, Kind kind, double watts) {
    /** The electric lines add up to the plant's net power. */
    public enum Kind {
        ELECTRICITY,
        HEAT
    }
}
