package org.saltern.runner;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.CostLine;
import org.saltern.result.EnergyLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Profile;
import org.saltern.result.Relation;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.result.TerminalResult;
import org.saltern.result.UnitResult;
import org.saltern.water.WaterStream;

/** Made-up results with round numbers. */
final class Results {
    private static final Result.Run RUN = new Result.Run("search", 7, 2, 1.5, 40, false);

    private Results() {}

    static Result feasible(String title, double balanceError) {
        WaterStream water = new WaterStream(2, Map.of("Na", 0.25), 298.15, 1e5);
        PlantResult plant = new PlantResult(
                Quantity.of(0.5, "USD/m3"),
                List.of(),
                List.of(new UnitResult(
                        "m1",
                        "ro",
                        Map.of("pressure", Quantity.of(65, "bar")),
                        List.of("pressure"),
                        Map.of(),
                        Map.of(
                                "vessel",
                                Profile.along("position", Measure.of("m"), List.of(0.0, 1.0))
                                        .with("pressure", Measure.of("bar"), List.of(65e5, 64e5))))),
                List.of(),
                List.of(new PipeResult("m1.permeate", "product", water, 0.5, 0.0003, 1, 3000, 0)),
                List.of(),
                List.of(new TerminalResult("product", "product", water, 0.5, 0.25)),
                List.of(new CostLine("m1", "salt", CostLine.Kind.REVENUE, "", -10, 0)),
                List.of(new EnergyLine("m1.permeate -> product", "pump", EnergyLine.Kind.ELECTRICITY, 3000)),
                List.of(new LimitResult(
                        "product",
                        "TDS",
                        Relation.AT_MOST,
                        Quantity.of(500, "mg/L"),
                        Quantity.of(500, "mg/L"),
                        LimitResult.State.BINDING,
                        OptionalDouble.of(0.125))),
                List.of("land"),
                3000,
                3600,
                balanceError);
        Case design = new Case(Value.table("title", title));
        return new Result(
                title,
                Status.FEASIBLE,
                Optional.of(plant),
                Optional.of(design),
                OptionalDouble.empty(),
                List.of(),
                RUN,
                List.of(),
                List.of());
    }

    static Result nothing() {
        return new Result(
                "",
                Status.NOT_FOUND,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of("why"),
                RUN,
                List.of(),
                List.of());
    }
}
