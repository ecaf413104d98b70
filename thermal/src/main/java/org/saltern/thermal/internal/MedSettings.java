package org.saltern.thermal.internal;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.published;

import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;

/** The settings that both kinds of MED have. */
final class MedSettings {
    private static final Provenance DESIGN_VALUE = assumed("a usual design value");
    private static final Provenance REFLO = published("WaterTAP-REFLO, LT-MED");

    static final Setting BRINE_TDS = Setting.number(
                    "brine_tds", "g/kg", "In place of recovery: dissolved solids in the brine")
            .within(0.1, 350)
            .optional();
    static final Setting BRINE_NACL = Setting.number(
                    "brine_nacl", "g/kg", "In place of recovery: the brine's sodium, counted as NaCl")
            .within(0.1, 350)
            .optional();
    static final Setting RECOVERY = Setting.number("recovery", "", "Share of the feed's water that is distilled")
            .within(0.01, 0.99)
            .decidedByDefault(0.25, 0.8, assumed("from seawater plants to brine concentrators"))
            .orInstead(BRINE_TDS, BRINE_NACL);
    static final Setting MAX_BRINE_TDS = Setting.number("max_brine_tds", "g/kg", "Most dissolved solids in the brine")
            .within(0.1, 350)
            .fixed()
            .byDefault(260, assumed("NaCl is nearly saturated there, and the model forms no solids"));
    static final Setting LAST_TEMPERATURE = Setting.number("last_temperature", "C", "The brine in the last effect")
            .within(10, 150)
            .byDefault(38, assumed("usual with water cooling"));
    static final Setting COOLING_TEMPERATURE = Setting.number(
                    "cooling_temperature", "C", "The water that cools the condenser")
            .within(0, 100)
            .byDefault(25, assumed("a warm sea"));
    static final Setting APPROACH = Setting.number(
                    "approach", "K", "How far feed and cooling water stay below the vapour that warms them")
            .asDifference()
            .within(0.5, 30)
            .byDefault(5, DESIGN_VALUE);
    static final Setting VAPOUR_LOSS = Setting.number(
                    "vapour_loss", "K", "Fall of the vapour's saturation temperature between effects")
            .asDifference()
            .within(0, 5)
            .byDefault(0.3, DESIGN_VALUE);
    static final String SEAWATER_FIT = "sharqawy-2010";
    static final Setting BOILING_POINT_RISE = Setting.choice(
                    "boiling_point_rise",
                    "The fluid's, or a fit for seawater up to 120 g/kg. Unless given, the fluid's, but the fit under the ideal fluid",
                    "fluid",
                    SEAWATER_FIT)
            .optional();
    static final Setting POWER = Setting.number("specific_power", "kWh/m3", "Electricity for each volume of distillate")
            .within(0, 50)
            .byDefault(1.5, REFLO);
    static final Setting MATERIAL_FACTOR = Setting.number(
                    "material_factor",
                    "",
                    "Turton's factor for the exchangers: 1 for carbon steel, 3.74 for nickel alloy")
            .within(1, 20)
            .byDefault(2.74, assumed("stainless steel, at Turton's factor"));
    static final Setting WHOLE_EXCHANGERS = Setting.flag(
                    "whole_exchangers", "Above 1000 m2 the cost rises in steps, which slow a search; if not, evenly")
            .byDefault(true, assumed("exchangers are bought whole"));
    static final Setting RUNNING_COST = Setting.number(
                    "running_cost", "USD/m3", "Chemicals, labour and the like, for each volume of distillate")
            .atLeast(0)
            .byDefault(0.106, REFLO);
    static final Setting UPKEEP = Setting.number(
                    "upkeep", "", "Maintenance and insurance each year, as a share of the investment")
            .within(0, 1)
            .byDefault(0.025, REFLO);
    static final Setting LIFE = Setting.number("life", "y", "Life of the exchangers")
            .within(0.1, 200)
            .byDefault(25, assumed("usual for thermal desalination"));

    /** Each kind declares these two with a default of its own. */
    static final Setting EFFECTS =
            Setting.structural("effects", "Number of effects").within(1, 100);

    static final Setting STEAM_TEMPERATURE = Setting.number(
                    "steam_temperature", "C", "The steam that condenses in the first effect")
            .within(20, 180);

    private MedSettings() {}

    static UnitDeclaration declaration(String id, String summary, Setting... own) {
        return UnitDeclaration.of(
                        id,
                        summary,
                        "Balances of our own for the plant of Micari et al. 2019, with the fluid's properties,"
                                + " El-Dessouky and Ettouney's correlations and Turton's module costs; no scaling")
                .withInlet("feed", Role.RAW, Role.USED, Role.FILTERED, Role.BRINE, Role.SOFTENED)
                .withOutlet("distillate", Role.DISTILLATE)
                .withOutlet("brine", Role.BRINE)
                .withSettings(own)
                .withSettings(
                        RECOVERY,
                        BRINE_TDS,
                        BRINE_NACL,
                        MAX_BRINE_TDS,
                        LAST_TEMPERATURE,
                        COOLING_TEMPERATURE,
                        APPROACH,
                        VAPOUR_LOSS,
                        BOILING_POINT_RISE,
                        POWER,
                        MATERIAL_FACTOR,
                        WHOLE_EXCHANGERS,
                        RUNNING_COST,
                        UPKEEP,
                        LIFE);
    }
}
