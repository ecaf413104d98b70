package com.example.dcmd;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;
import static org.saltern.setting.Provenance.published;

import java.util.List;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;

/** What a case may write for a {@code dcmd} unit. */
final class DcmdSettings {
    private static final Provenance FLOWSHEET = published("WaterTAP, single-stage MD flowsheet");
    private static final Provenance MEMBRANE_COSTS = published("WaterTAP, costing of membrane distillation");

    static final Setting RECOVERY = Setting.number("recovery", "", "Distillate over the water of the feed")
            .within(0.01, 0.95)
            .typically(0.5)
            .decidedByDefault(0.05, 0.9, assumed("wide, since the salinity of the brine is what limits it"));
    static final Setting APPROACH = Setting.number("approach", "K", "Brine less distillate temperature, along a module")
            .within(1, 30)
            .typically(10)
            .decidedByDefault(3, 25, assumed("wide enough for dear heat and for free heat"));
    static final Setting EXCHANGER_APPROACH = Setting.number(
                    "exchanger_approach", "K", "The same in the exchanger that recovers heat")
            .within(1, 30)
            .byDefault(5, assumed("within reach of a plate exchanger"));
    static final Setting HOT = Setting.number("hot_temperature", "C", "Of the brine that enters the modules")
            .within(50, 95)
            .byDefault(90, FLOWSHEET);
    static final Setting COLD = Setting.number("cold_temperature", "C", "Of the distillate that enters the modules")
            .within(5, 40)
            .byDefault(30, assumed("cooling water at 25 C, and no chiller"));
    static final Setting MAX_BRINE_TDS = Setting.number("max_brine_tds", "ppm", "The saltiest brine allowed")
            .within(0, 260_000)
            .fixed()
            .byDefault(160_000, inferred("the end of the range of the vapour pressure correlation"));
    static final Setting PERMEANCE = Setting.number(
                    "permeance", "kg/(m2 s Pa)", "Vapour flux over the difference in vapour pressure")
            .within(1e-8, 1e-5)
            .byDefault(1e-6, inferred("1e-10 kg/(m s Pa) over 0.1 mm, from WaterTAP's single-stage MD flowsheet"));
    static final Setting CONDUCTANCE = Setting.number("conductance", "W/(m2 K)", "Heat conduction through the membrane")
            .within(50, 10_000)
            .byDefault(2000, inferred("0.2 W/(m K) over 0.1 mm, from WaterTAP's single-stage MD flowsheet"));
    static final Setting FILM = Setting.number(
                    "film_coefficient", "W/(m2 K)", "Heat transfer on each side of the membrane")
            .within(200, 50_000)
            .byDefault(2400, published("WaterTAP, tests of MembraneDistillation0D"));
    static final Setting EXCHANGER_COEFFICIENT = Setting.number(
                    "exchanger_coefficient", "W/(m2 K)", "Overall heat transfer of the exchanger")
            .within(200, 10_000)
            .byDefault(2000, FLOWSHEET);
    static final Setting PRESSURE_DROP = Setting.number("pressure_drop", "bar", "Round each of the two loops")
            .within(0, 10)
            .byDefault(2, assumed("1 bar in the modules, and 1 bar in the exchangers"));
    static final Setting PUMP_EFFICIENCY = Setting.number("pump_efficiency", "", "Of the pumps of the loops")
            .within(0.1, 1)
            .byDefault(0.8, FLOWSHEET);
    static final Setting MEMBRANE_PRICE = Setting.number("membrane_price", "USD/m2", "Price of the membrane")
            .atLeast(0)
            .byDefault("56 USD/m2 (2018)", MEMBRANE_COSTS);
    static final Setting REPLACEMENT = Setting.number("replacement", "", "Share of the membrane replaced each year")
            .within(0, 2)
            .byDefault(0.2, MEMBRANE_COSTS);
    static final Setting EXCHANGER_PRICE = Setting.number("exchanger_price", "USD/m2", "Price of the exchanger")
            .atLeast(0)
            .byDefault("300 USD/m2 (2020)", published("WaterTAP, costing of heat exchangers"));
    static final Setting INSTALLATION = Setting.number("installation_factor", "", "Installed cost over price")
            .within(1, 10)
            .byDefault(2, published("WaterTAP, costing framework: the factor TIC"));

    static final List<Setting> ALL = List.of(
            RECOVERY,
            APPROACH,
            EXCHANGER_APPROACH,
            HOT,
            COLD,
            MAX_BRINE_TDS,
            PERMEANCE,
            CONDUCTANCE,
            FILM,
            EXCHANGER_COEFFICIENT,
            PRESSURE_DROP,
            PUMP_EFFICIENCY,
            MEMBRANE_PRICE,
            REPLACEMENT,
            EXCHANGER_PRICE,
            INSTALLATION);

    private DcmdSettings() {}
}
