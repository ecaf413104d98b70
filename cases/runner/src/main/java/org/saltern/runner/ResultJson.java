package org.saltern.runner;

import static org.saltern.runner.internal.report.ResultTables.each;
import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.Optional;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Product;
import org.saltern.result.Profile;
import org.saltern.result.Result;
import org.saltern.result.TerminalResult;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.JsonObject;
import org.saltern.runner.internal.figures.KeyFigure;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.water.WaterStream;

/** A result as JSON. Every key is always there, and only {@code run} differs between two runs with one seed. */
public final class ResultJson {
    /** The version of the keys. */
    public static final int FORMAT = 1;

    private ResultJson() {}

    public static String of(Result result) {
        Optional<PlantResult> plant = result.plant();
        return new JsonObject()
                .put("format", FORMAT)
                .put("title", result.title())
                .put("status", result.status().label())
                .put("objective", plant.map(PlantResult::objective))
                .put("bound", result.bound())
                .put("gap", result.gap())
                .put("annual_cost_usd", plant.map(KeyFigure.ANNUAL_COST::of))
                .put("investment_usd", plant.map(KeyFigure.INVESTMENT::of))
                .put("cost_usd_m3", plant.map(KeyFigure.COST_PER_M3::of))
                .put("net_power_kw", plant.map(KeyFigure.NET_POWER::of))
                .put("heat_kw", plant.map(KeyFigure.HEAT::of))
                .put("energy_kwh_m3", plant.map(KeyFigure.SPECIFIC_ENERGY::of))
                .put("heat_kwh_m3", plant.map(KeyFigure.SPECIFIC_HEAT::of))
                .put("product", plant.flatMap(PlantResult::product).map(Product::name))
                .put("product_m3_d", plant.map(KeyFigure.PRODUCT::of))
                .put("intake_m3_d", plant.map(KeyFigure.INTAKE::of))
                .put("discharge_m3_d", plant.map(KeyFigure.DISCHARGE::of))
                .put("recovery", plant.map(PlantResult::recovery))
                .put("hours_per_year", plant.map(KeyFigure.OPERATING_TIME::of))
                .put("units", each(result, PlantResult::units), ResultJson::unit)
                .put("cost_models", each(result, PlantResult::costModels), ResultJson::unit)
                .put("sources", each(result, PlantResult::sources), ResultJson::terminal)
                .put("sinks", each(result, PlantResult::sinks), ResultJson::terminal)
                .put("streams", each(result, PlantResult::streams), ResultJson::stream)
                .put("costs", each(result, PlantResult::costs), Fields.COST::json)
                .put("energy", each(result, PlantResult::energy), Fields.ENERGY::json)
                .put("unpriced", each(result, PlantResult::unpriced))
                .put("limits", each(result, PlantResult::limits), Fields.LIMIT::json)
                .put("warnings", result.warnings())
                .put("ignored", result.ignored())
                .put("defaults", result.defaults(), Fields.DEFAULT::json)
                .put("balance_error", plant.map(PlantResult::balanceError))
                .put("metamodels", result.metamodels(), MetamodelJson::of)
                .put("run", run(result.run()))
                .text();
    }

    private static JsonObject unit(UnitResult unit) {
        JsonObject profiles = new JsonObject();
        unit.profiles().forEach((name, profile) -> profiles.put(name, profile(profile)));
        return new JsonObject()
                .put("name", unit.name())
                .put("type", unit.type())
                .put("decided", unit.decided())
                .put("settings", unit.settings())
                .put("results", unit.results())
                .put("profiles", profiles);
    }

    private static JsonObject profile(Profile<Double> profile) {
        return new JsonObject().put("axis", series(profile.axis())).put("series", profile.series(), ResultJson::series);
    }

    private static JsonObject series(Profile.Series<Double> series) {
        return new JsonObject()
                .put("name", series.name())
                .put("unit", series.shownIn().symbol())
                .put("values", series.si(), series.shownIn()::fromSi);
    }

    private static JsonObject terminal(TerminalResult terminal) {
        JsonObject json = new JsonObject().put("name", terminal.name()).put("role", terminal.role());
        return withWater(json, terminal.water(), terminal.volumeFlowM3PerS()).put("tds_ppm", terminal.tds() * 1e6);
    }

    private static JsonObject stream(PipeResult pipe) {
        JsonObject json = new JsonObject().put("from", pipe.from()).put("to", pipe.to());
        return withWater(json, pipe.water(), pipe.volumeFlowM3PerS())
                .put("share", pipe.share())
                .put("pump_kw", pipe.pumpPowerW() / 1e3)
                .put("recovered_kw", pipe.recoveredPowerW() / 1e3);
    }

    private static JsonObject withWater(JsonObject json, WaterStream water, double volumeFlowM3PerS) {
        JsonObject ppm = new JsonObject();
        water.fractions().forEach((species, fraction) -> ppm.put(species, fraction * 1e6));
        return json.put("flow_kg_s", water.flowKgPerS())
                .put("flow_m3_d", Numbers.perDay(volumeFlowM3PerS))
                .put("pressure_bar", water.pressurePa() / 1e5)
                .put("temperature_c", water.temperatureK() - ZERO_CELSIUS_K)
                .put("ppm", ppm);
    }

    private static JsonObject run(Result.Run run) {
        return new JsonObject()
                .put("method", run.method())
                .put("seed", run.seed())
                .put("threads", run.threads())
                .put("seconds", run.seconds())
                .put("local_solves", run.localSolves())
                .put("cut_short", run.cutShort());
    }
}
