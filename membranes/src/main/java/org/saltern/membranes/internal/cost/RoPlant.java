package org.saltern.membranes.internal.cost;

import static org.saltern.membranes.internal.common.Measures.USD;
import static org.saltern.membranes.internal.common.Measures.YEAR;
import static org.saltern.setting.Provenance.published;

import java.util.List;
import java.util.Map;
import org.saltern.cost.CostModel;
import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.Vessels;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/**
 * The cost of a seawater RO plant from its intake, pumps, turbines, membranes and vessels (Parra Lopez 2019, eqs 65-82
 * and 115-121, after Malek et al. 1996). The source applies it to 2,800 to 60,000 m3/d of product and gives its prices
 * no year, so they are never escalated.
 */
public final class RoPlant implements CostModel {
    private static final Measure KW = Measure.of("kW");
    /** The capital of the intake follows its flow to this power. */
    public static final double INTAKE_EXPONENT = 0.8;

    public static final double WATTS_PER_BAR_M3_PER_H = 1e5 / 3600;
    /** Keeps the energy per volume finite in a plant that makes nothing. */
    private static final double TRICKLE_M3_PER_S = 1e-12;

    private static final Setting PUMP_EXPONENT = Setting.number(
                    "pump_cost_exponent", "", "Each pump and turbine costs its duty in bar m3/h to this power")
            .within(0.3, 1.5)
            .fixed()
            .byDefault(1, published("Parra Lopez 2019, eqs 69-71; it also tries 0.96, 0.7 and 0.5"));
    private static final Setting PUMP_PRICE =
            amount("pump_price", "USD", "Of a pump or turbine with a duty of 1 bar m3/h", 52, "eqs 69-71");
    private static final Setting INTAKE_PRICE = amount(
            "intake_price", "USD", "Of intake and pretreatment for 1 m3/d; it grows to the power 0.8", 996, "eq 68");
    private static final Setting INSTALLATION =
            amount("installation_factor", "", "Total capital over the price of the equipment", 1.4375, "eq 66");
    private static final Setting INTAKE_HEAD =
            amount("intake_head", "bar", "What the intake pump adds, and pretreatment uses up", 5, "Table 3");
    private static final Setting INTAKE_EFFICIENCY = Setting.number("intake_efficiency", "", "Of the intake pump")
            .within(0.1, 1)
            .byDefault(0.75, published("Parra Lopez 2019, Table 3"));
    private static final Setting LABOUR = amount("labour", "USD/m3", "Per volume of product", 0.05, "Table 3");
    private static final Setting CHEMICALS = amount("chemicals", "USD/m3", "Per volume of intake", 0.018, "eq 76");
    private static final Setting UPKEEP =
            amount("upkeep", "1/y", "Maintenance and insurance, as a share of total capital", 0.015, "eqs 77, 79");
    private static final Setting REPLACEMENT =
            amount("membrane_replacement", "1/y", "The share of the membranes that is replaced", 0.2, "eq 78");

    private static final List<Setting> SETTINGS = List.of(
            PUMP_EXPONENT,
            PUMP_PRICE,
            INTAKE_PRICE,
            INSTALLATION,
            INTAKE_HEAD,
            INTAKE_EFFICIENCY,
            LABOUR,
            CHEMICALS,
            UPKEEP,
            REPLACEMENT);

    private static Setting amount(String name, String unit, String description, double value, String place) {
        return Setting.number(name, unit, description)
                .atLeast(0)
                .byDefault(value, published("Parra Lopez 2019, " + place));
    }

    @Override
    public String id() {
        return "ro-plant";
    }

    @Override
    public String description() {
        return "Costs of a seawater RO plant from its intake, pumps, turbines, membranes and vessels";
    }

    @Override
    public String source() {
        return "Parra Lopez 2019, eqs 65-82 and 115-121; used there for 2,800 to 60,000 m3/d";
    }

    @Override
    public List<Setting> settings() {
        return SETTINGS;
    }

    @Override
    public void price(PlantCosts plant) {
        Settings settings = plant.settings();
        Expr intakeM3PerS = plant.take(Tag.INTAKE).amount();
        Expr productM3PerS = plant.read(Tag.PRODUCT).amount();
        Expr netWatts = plant.take(Tag.PUMP_POWER)
                .amount()
                .minus(plant.take(Tag.RECOVERED_POWER).amount());
        Expr intakeWatts = intakeM3PerS.times(settings.number(INTAKE_HEAD)).over(settings.number(INTAKE_EFFICIENCY));
        Expr intake = intakeM3PerS.times(86_400).pow(INTAKE_EXPONENT).times(settings.number(INTAKE_PRICE));
        Expr pumps = machinesUsd(settings, plant.pumpDuties());
        Expr turbines = machinesUsd(settings, plant.turbineDuties());
        Expr exchangers = plant.take(Tag.EXCHANGED_FLOW).capitalUsd();
        Expr membranes = plant.take(Tag.MEMBRANE_AREA).capitalUsd();
        Expr vessels = plant.take(Vessels.TAG).capitalUsd();
        Expr installed = settings.number(INSTALLATION);
        Expr capitalUsd = Expr.sum(List.of(intake, pumps, turbines, exchangers, membranes, vessels))
                .times(installed);

        plant.capital("intake and pretreatment", intake.times(installed))
                .capital("pumps", pumps.times(installed))
                .capital("turbines", turbines.times(installed))
                .capital("pressure exchangers", exchangers.times(installed))
                .capital("membranes", membranes.times(installed))
                .capital("pressure vessels", vessels.times(installed));
        plant.billPower(Map.of("intake pump", intakeWatts));
        plant.operating("labour", productM3PerS.times(settings.number(LABOUR)))
                .operating("chemicals", intakeM3PerS.times(settings.number(CHEMICALS)))
                .yearly("maintenance and insurance", yearly(capitalUsd, settings.number(UPKEEP)))
                .yearly("membrane replacement", yearly(membranes, settings.number(REPLACEMENT)));

        Expr someProduct = productM3PerS.max(TRICKLE_M3_PER_S);
        Measure kwhPerM3 = Measure.of("kWh/m3");
        plant.result("total_capital", capitalUsd, USD);
        plant.result("ro_power", netWatts, KW);
        plant.result("intake_power", intakeWatts, KW);
        plant.result("ro_specific_energy", netWatts.over(someProduct), kwhPerM3);
        Expr allWatts = netWatts.plus(intakeWatts).plus(plant.read(Tag.POWER).amount());
        plant.result("specific_energy", allWatts.over(someProduct), kwhPerM3);
        plant.result("intake_equipment", intake, USD);
        plant.result("pump_equipment", pumps, USD);
        plant.result("turbine_equipment", turbines, USD);
        plant.result("membrane_equipment", membranes, USD);
        plant.result("vessel_equipment", vessels, USD);
    }

    private static Expr machinesUsd(Settings settings, List<Expr> dutiesWatts) {
        double exponent = settings.constant(PUMP_EXPONENT);
        return Expr.sum(
                        dutiesWatts.size(),
                        i -> dutiesWatts.get(i).over(WATTS_PER_BAR_M3_PER_H).pow(exponent))
                .times(settings.number(PUMP_PRICE));
    }

    private static Expr yearly(Expr usd, Expr sharePerSecond) {
        return usd.times(sharePerSecond).times(YEAR.factor());
    }
}
