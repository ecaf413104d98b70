package org.saltern.membranes.internal.dspm;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;
import static org.saltern.setting.Provenance.published;

import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;

/** Verberne's costs of a nanofiltration plant, as Micari et al. 2019 give them (eqs 2-5), in dollars of 2001. */
final class VerberneCosts {
    private static final int PRICE_YEAR = 2001;
    private static final Provenance IN_TEXT = published("Micari et al. 2019");

    private static final Setting MEMBRANE_PRICE = Setting.number("membrane_price", "USD/m2", "Price of the membranes")
            .atLeast(0)
            .byDefault(
                    "40 USD/m2 (2001)",
                    inferred("Micari et al. 2019: 1200 USD for a vessel of 30 m2; the year is that of its source"));
    private static final Setting ELECTRICAL_BASE = Setting.number(
                    "electrical_base_cost", "USD", "The part of the electrical investment that no size changes")
            .atLeast(0)
            .byDefault(
                    "1.68e6 USD (2001)", published("Micari et al. 2019, eq 4; it makes a small plant very expensive"));
    private static final Setting WORKS_FACTOR = Setting.number(
                    "works_cost_factor", "", "Multiplies the civil, mechanical and electrical investment")
            .atLeast(0)
            .byDefault(1, IN_TEXT);
    private static final Setting CIVIL_LIFE = life("civil_life", "the buildings", 30);
    private static final Setting EQUIPMENT_LIFE = life("equipment_life", "the mechanical and electrical works", 15);
    private static final Setting MEMBRANE_LIFE = life("membrane_life", "the membranes", 5);
    private static final Setting CHEMICALS = Setting.number("chemicals_cost", "USD/m3", "Chemicals, per permeate")
            .atLeast(0)
            .byDefault(0.0225, IN_TEXT);
    private static final Setting MAINTENANCE = Setting.number("maintenance", "", "Share of the investment each year")
            .within(0, 1)
            .byDefault(0.02, IN_TEXT);
    private static final Setting PUMP_EFFICIENCY = Setting.number("pump_efficiency", "", "Of the unit's own feed pump")
            .within(0.1, 1)
            .byDefault(0.8, assumed("usual for a high-pressure pump"));
    private static final Setting AUXILIARY_ENERGY = Setting.number(
                    "auxiliary_energy", "kWh/m3", "Power besides the pump's, per feed")
            .atLeast(0)
            .byDefault(0.04, IN_TEXT);

    static final Setting[] SETTINGS = {
        PUMP_EFFICIENCY,
        AUXILIARY_ENERGY,
        MEMBRANE_PRICE,
        ELECTRICAL_BASE,
        WORKS_FACTOR,
        CIVIL_LIFE,
        EQUIPMENT_LIFE,
        MEMBRANE_LIFE,
        CHEMICALS,
        MAINTENANCE
    };

    private VerberneCosts() {}

    private static Setting life(String name, String of, double years) {
        return Setting.number(name, "y", "Life of " + of).within(0.1, 100).byDefault(years, IN_TEXT);
    }

    static void price(UnitModel unit, Expr feedM3PerS, Expr recovery, Expr vessels) {
        Settings settings = unit.settings();
        Expr pressurePa = settings.number(NfSettings.PRESSURE);
        Expr areaM2 = vessels.times(NfSettings.vesselAreaM2(settings));
        double dollar = unit.economics().dollarOf(PRICE_YEAR);
        Expr factor = settings.number(WORKS_FACTOR);
        Expr m3PerH = feedM3PerS.times(3600);
        Expr civil =
                m3PerH.times(1034.4).plus(vessels.times(1487)).times(dollar).times(factor);
        // The power law has no finite slope at zero flow.
        Expr mechanical = m3PerH.max(1e-9)
                .pow(0.85)
                .times(4329.6)
                .plus(vessels.times(1089.6))
                .times(dollar)
                .times(factor);
        Expr electrical = settings.number(ELECTRICAL_BASE)
                .plus(pressurePa.over(1e5).times(m3PerH).times(64.8 * dollar))
                .times(factor);
        Expr membranes = areaM2.times(settings.number(MEMBRANE_PRICE));
        Expr joulesPerM3 = pressurePa.over(settings.number(PUMP_EFFICIENCY)).plus(settings.number(AUXILIARY_ENERGY));
        Expr maintenance = settings.number(MAINTENANCE);

        unit.quantity("power", Tag.POWER, feedM3PerS.times(joulesPerM3));
        unit.quantity("area", Tag.MEMBRANE_AREA, areaM2)
                .capital("membranes", membranes, settings.number(MEMBRANE_LIFE))
                .yearly("membrane maintenance", membranes.times(maintenance));
        unit.quantity("capacity", Tag.CAPACITY, feedM3PerS)
                .capital("civil works", civil, settings.number(CIVIL_LIFE))
                .capital("mechanical works", mechanical, settings.number(EQUIPMENT_LIFE))
                .capital("electrical works", electrical, settings.number(EQUIPMENT_LIFE))
                .operating("chemicals", feedM3PerS.times(recovery).times(settings.number(CHEMICALS)))
                .yearly("maintenance", civil.plus(mechanical).plus(electrical).times(maintenance));
    }
}
