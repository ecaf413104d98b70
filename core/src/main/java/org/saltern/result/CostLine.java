package org.saltern.result;

/**
 * One line of the annual cost.
 *
 * @param owner the unit, source, sink or cost model it belongs to; {@code pipes} for pumps and turbines
 * @param tag the name of the tag it prices; empty for a line of a cost model
 * @param usdPerYear negative for revenue
 * @param investmentUsd zero unless it is capital
 */
public record CostLine(String owner, String name, Kind kind, String tag, double usdPerYear, double investmentUsd) {
    /** Capital is shown as its yearly charge. */
    public enum Kind {
        CAPITAL,
        OPERATING,
        REVENUE
    }
}
