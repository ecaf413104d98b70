package org.saltern.membranes.internal.cost;

import static org.saltern.membranes.internal.common.Measures.YEAR;
import static org.saltern.setting.Provenance.published;

import java.util.List;
import java.util.Map;
import org.saltern.cost.PlantCosts;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/**
 * The running costs of a membrane train, by the correlations of the Hybrid RO/NF/salt thesis, Table 24. Their yearly
 * rates are for a plant that never stops, so those for consumables shrink with the hours run.
 */
final class TrainOperation {
    private static final Measure USD_PER_YEAR = Measure.of("USD/y");

    private static final Setting CHEMICALS = perIntake("chemicals", "Chemicals", 378.4);
    private static final Setting WASTE = perIntake("waste", "Disposal of waste", 315.36);
    private static final Setting LABOUR = perIntake("labour", "Labour", 378.43);
    private static final Setting MAINTENANCE = perIntake("maintenance", "Maintenance", 630.72);
    private static final Setting MONITORING = perIntake("monitoring", "Monitoring", 50.46);
    private static final Setting INDIRECT = perIntake("indirect", "Indirect costs", 756.86);
    private static final Setting FILTERS = perIntake("filters", "Filter cartridges, for each skid", 67.90518);
    private static final Setting PER_INTAKE = Setting.group(
            "operating_per_intake",
            "Running costs that grow with the intake, before the cost factor",
            CHEMICALS,
            WASTE,
            LABOUR,
            MAINTENANCE,
            MONITORING,
            INDIRECT,
            FILTERS);

    private static final Setting REPLACEMENT = Setting.number(
                    "membrane_replacement", "USD/(m2 y)", "Replacement of membranes, before the cost factor")
            .atLeast(0)
            .byDefault(2.5, Train.TABLE_24);
    private static final Setting OTHER_POWER = Setting.number(
                    "other_power", "", "Power for the rest of the plant over net pumping power, before the cost factor")
            .within(0, 10)
            .byDefault(
                    0.1591716, published("Hybrid RO/NF/salt thesis, Table 24, five items that add up to 0.538/3.38"));

    static final List<Setting> SETTINGS = List.of(PER_INTAKE, REPLACEMENT, OTHER_POWER);

    private TrainOperation() {}

    private static Setting perIntake(String name, String description, double usdPerYearPerLitrePerS) {
        return Setting.number(name, "USD/y/(L/s)", description)
                .atLeast(0)
                .byDefault(usdPerYearPerLitrePerS, Train.TABLE_24);
    }

    /** Writes the plant's operating lines, and each item of one train as a result. Amounts are in USD/s. */
    static void price(PlantCosts plant, Train train) {
        Settings settings = plant.settings();
        Settings rates = settings.group(PER_INTAKE);
        Expr trains = train.count();
        Expr costFactor = train.costFactor();

        Expr netWatts = train.pumpKw().minus(train.recoveredKw()).times(1000);
        Expr otherWatts =
                netWatts.times(trains).times(settings.number(OTHER_POWER).times(costFactor));
        Expr consumables = train.onIntake(rates, CHEMICALS, WASTE);
        Expr filters = train.onIntake(rates, FILTERS).times(train.skids());
        Expr membranes =
                train.membraneAreaM2().times(settings.number(REPLACEMENT)).times(costFactor);
        Expr staff = train.onIntake(rates, LABOUR, MAINTENANCE, MONITORING, INDIRECT);

        Expr power = plant.billPower(Map.of("rest of the plant", otherWatts)).over(trains);
        plant.operating("chemicals, filters and waste", trains.times(consumables.plus(filters)))
                .yearly("membrane replacement", trains.times(membranes).times(YEAR.factor()))
                .yearly("labour, upkeep and overheads", trains.times(staff).times(YEAR.factor()));

        Expr onStream = plant.economics().operatingSecondsPerYear().over(YEAR.factor());
        plant.result("train_power", power.times(onStream), USD_PER_YEAR);
        plant.result(
                "train_intake_scaled_operating", consumables.times(onStream).plus(staff), USD_PER_YEAR);
        plant.result("train_membrane_replacement", membranes, USD_PER_YEAR);
        plant.result("train_filter_cartridges", filters.times(onStream), USD_PER_YEAR);
    }
}
