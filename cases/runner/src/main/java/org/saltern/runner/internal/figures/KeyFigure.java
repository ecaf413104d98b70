package org.saltern.runner.internal.figures;

import java.util.OptionalDouble;
import org.saltern.result.PlantResult;

/** A figure of a whole plant, in the unit that the result JSON, the workbook and the rows of a study give it in. */
public enum KeyFigure {
    ANNUAL_COST("annual cost", "USD/y"),
    INVESTMENT("investment", "USD"),
    NET_POWER("net power", "kW"),
    HEAT("heat", "kW"),
    INTAKE("intake", "m3/d"),
    DISCHARGE("discharge", "m3/d"),
    PRODUCT("product", "m3/d"),
    COST_PER_M3("cost per m3", "USD/m3"),
    SPECIFIC_ENERGY("specific energy", "kWh/m3"),
    SPECIFIC_HEAT("specific heat", "kWh/m3"),
    OPERATING_TIME("operating time", "h/y");

    public final String label;
    public final String unit;

    KeyFigure(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    /** Empty for a figure of the product, if the plant has none. */
    public OptionalDouble of(PlantResult plant) {
        return switch (this) {
            case ANNUAL_COST -> OptionalDouble.of(plant.annualCostUsd());
            case INVESTMENT -> OptionalDouble.of(plant.investmentUsd());
            case NET_POWER -> OptionalDouble.of(plant.netPowerW() / 1e3);
            case HEAT -> OptionalDouble.of(plant.heatW() / 1e3);
            case INTAKE -> OptionalDouble.of(Numbers.perDay(plant.intakeM3PerS()));
            case DISCHARGE -> OptionalDouble.of(Numbers.perDay(plant.dischargeM3PerS()));
            case PRODUCT ->
                plant.product().stream()
                        .mapToDouble(it -> Numbers.perDay(it.m3PerS()))
                        .findFirst();
            case COST_PER_M3 -> plant.costUsdPerM3();
            case SPECIFIC_ENERGY ->
                plant.specificEnergyJPerM3().stream()
                        .map(Numbers::kilowattHours)
                        .findFirst();
            case SPECIFIC_HEAT ->
                plant.specificHeatJPerM3().stream().map(Numbers::kilowattHours).findFirst();
            case OPERATING_TIME -> OptionalDouble.of(plant.operatingSecondsPerYear() / 3600);
        };
    }
}
