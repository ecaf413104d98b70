package org.saltern.runner.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The result of one point of a study.
 *
 * @param cells the filled ones of the {@link #COLUMNS}, as text on one line
 */
public record Row(int index, Map<String, String> cells) implements Serializable {
    /** The columns of {@code points.csv} between the varied names and the point's number. */
    public static final List<String> COLUMNS = List.of(
            "status",
            "objective",
            "reason",
            "objective_unit",
            "annual_cost_usd",
            "investment_usd",
            "cost_usd_m3",
            "energy_kw",
            "energy_kwh_m3",
            "intake_m3_d",
            "discharge_m3_d",
            "product_m3_d",
            "product_tds_ppm",
            "bound",
            "broken_limits",
            "units",
            "pipes",
            "decisions",
            "warnings");

    private static final Set<String> MET = Set.of("optimal", "feasible", "simulated");

    /** Copies the cells. */
    public Row {
        cells = Map.copyOf(cells);
    }

    /** The status of the run; {@code invalid} if the point's values are refused, {@code error} after a fault. */
    public String status() {
        return text("status");
    }

    /** Whether there is a plant, and it keeps every limit. */
    public boolean meetsLimits() {
        return MET.contains(status());
    }

    /** Present for a design that meets its limits, and for a fixed design that can be simulated. */
    public OptionalDouble objective() {
        return number("objective");
    }

    /** The cell of one of the {@link #COLUMNS}; empty if the figure does not exist. */
    public String text(String column) {
        return cells.getOrDefault(column, "");
    }

    /** The cell of a column of numbers. */
    public OptionalDouble number(String column) {
        String text = text(column);
        return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
    }

    /** The installed units with their types, then the pipes that carry at least 1 % of their outlet's flow. */
    public List<String> layout() {
        return Stream.concat(list("units").stream(), list("pipes").stream()).toList();
    }

    /** A cell that holds several items. */
    public List<String> list(String column) {
        return text(column).isEmpty() ? List.of() : List.of(text(column).split("; ", -1));
    }
}
