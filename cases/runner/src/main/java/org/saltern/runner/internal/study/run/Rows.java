package org.saltern.runner.internal.study.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.saltern.quantity.Quantity;
import org.saltern.result.LimitResult;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.figures.KeyFigure;
import org.saltern.runner.internal.figures.Limits;
import org.saltern.runner.internal.figures.Verdict;
import org.saltern.runner.study.Row;

/** Makes the row of a study from a run's result. */
public final class Rows {
    public static final String CUT_SHORT = "the time limit cut the search short";

    /** Starts a warning that names what a design ignores of its water. Saved rows have no column for that. */
    public static final String IGNORES = "the design ignores the water's ";

    private static final double LEAST_SHARE = 0.01;
    private static final Map<String, KeyFigure> FIGURES = Map.of(
            "annual_cost_usd", KeyFigure.ANNUAL_COST,
            "investment_usd", KeyFigure.INVESTMENT,
            "cost_usd_m3", KeyFigure.COST_PER_M3,
            "energy_kw", KeyFigure.NET_POWER,
            "energy_kwh_m3", KeyFigure.SPECIFIC_ENERGY,
            "intake_m3_d", KeyFigure.INTAKE,
            "discharge_m3_d", KeyFigure.DISCHARGE,
            "product_m3_d", KeyFigure.PRODUCT);

    /** The columns that hold numbers. */
    public static final Set<String> NUMBERS = Stream.concat(
                    FIGURES.keySet().stream(), Stream.of("objective", "product_tds_ppm", "bound"))
            .collect(Collectors.toUnmodifiableSet());

    private final Map<String, String> cells = new HashMap<>(32);

    private Rows() {}

    public static Row failed(int index, String status, String reason) {
        return new Row(index, Map.of("status", status, "reason", oneLine(reason)));
    }

    public static Row of(int index, Result result) {
        Rows row = new Rows();
        row.put("status", result.status().label());
        Stream<String> ignored = result.ignored().stream().map(name -> IGNORES + name.replace(';', ','));
        row.put("warnings", Stream.concat(result.warnings().stream(), ignored));
        List<LimitResult> broken = result.plant()
                .map(plant -> new Limits(plant).inState(LimitResult.State.BROKEN))
                .orElse(List.of());
        row.put("broken_limits", broken.stream().map(Limits::fullName).distinct());
        Stream<String> causes = result.plant().isEmpty()
                ? result.warnings().stream()
                : broken.stream().map(Rows::breach);
        row.put("reason", result.run().cutShort() ? Stream.concat(Stream.of(CUT_SHORT), causes) : causes);
        boolean searched = !Verdict.isSimulation(result.run());
        // The nearest design of a failed search ignores cost, so its figures would mislead.
        if (result.plant().isPresent() && (!searched || result.status().meetsLimits())) {
            row.putFigures(result.plant().get());
            if (searched) {
                row.putDesign(result.plant().get());
            }
        }
        result.bound().ifPresent(bound -> row.put("bound", bound));
        return new Row(index, row.cells);
    }

    public static String oneLine(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                return text.replaceAll("\\p{Cc}", " ");
            }
        }
        return text;
    }

    private static String breach(LimitResult limit) {
        return Limits.fullName(limit) + " is " + limit.value().rounded(6) + ", but the limit is "
                + limit.limit().rounded(6);
    }

    private void putFigures(PlantResult plant) {
        put("objective", plant.objective().value());
        put("objective_unit", plant.objective().unit().symbol());
        FIGURES.forEach((column, figure) -> figure.of(plant).ifPresent(value -> put(column, value)));
        plant.product()
                .flatMap(product -> plant.sink(product.name()))
                .ifPresent(sink -> put("product_tds_ppm", sink.tds() * 1e6));
    }

    private void putDesign(PlantResult plant) {
        List<UnitResult> units = plant.units();
        Stream<PipeResult> pipes = plant.streams().stream().filter(pipe -> pipe.share() >= LEAST_SHARE);
        Stream<String> named = units.stream().map(unit -> unit.name() + " (" + unit.type() + ")");
        put("units", named.sorted());
        put("pipes", pipes.map(pipe -> pipe.from() + " -> " + pipe.to()).sorted());
        put("decisions", units.stream().flatMap(unit -> unit.decided().stream().map(name -> decision(unit, name))));
    }

    private static String decision(UnitResult unit, String name) {
        Object value = unit.settings().get(name);
        return unit.name() + "." + name + " " + (value instanceof Quantity quantity ? quantity.rounded(6) : value);
    }

    private void put(String column, double number) {
        put(column, Double.isFinite(number) ? Double.toString(number + 0.0) : "");
    }

    private void put(String column, Stream<String> items) {
        put(column, items.collect(Collectors.joining("; ")));
    }

    private void put(String column, String text) {
        if (!text.isEmpty()) {
            cells.put(column, oneLine(text));
        }
    }
}
