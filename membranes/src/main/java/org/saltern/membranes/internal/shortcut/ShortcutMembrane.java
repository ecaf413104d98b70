package org.saltern.membranes.internal.shortcut;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.PPM;
import static org.saltern.membranes.internal.common.Sources.HYBRID_SALT;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.published;

import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.IonData;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;

/** What the RO and NF shortcuts have in common: their ports, limits, results and module cost. */
final class ShortcutMembrane {

    static final Provenance TABLE_6 = published(HYBRID_SALT + ", Table 6");

    private static final Setting MAX_BRINE_TDS = Setting.number("max_brine_tds", "ppm", "The saltiest brine allowed")
            .within(0, 1e6)
            .byDefault(98_220, TABLE_6);
    /** Each shortcut gives these two its defaults. */
    static final Setting MODULE_AREA =
            Setting.number("module_area", "m2", "Membrane area of a module").within(1, 10_000);

    static final Setting MODULE_PRICE =
            Setting.number("module_price", "USD", "Price of a module").atLeast(0);
    static final Setting MIN_DRIVING_PRESSURE = Setting.number(
                    "min_driving_pressure", "bar", "The least net driving pressure, averaged over the membrane")
            .within(0.01, 50)
            .fixed()
            .byDefault(1, assumed("keeps the area finite"));
    static final Setting BRINE_END_LIMIT = Setting.flag(
                    "brine_end_limit", "Pressure must still exceed osmotic pressure where the brine leaves")
            .byDefault(true, assumed("the average driving pressure stays positive past osmotic equilibrium"));

    private ShortcutMembrane() {}

    static UnitDeclaration declare(String id, String summary, String source, Setting... own) {
        return UnitDeclaration.of(id, summary, source)
                .withInlet("feed", Role.RAW, Role.USED, Role.FRESH, Role.FILTERED, Role.BRINE, Role.SOFTENED)
                .withSettings(own)
                .withSettings(
                        MAX_BRINE_TDS,
                        MIN_DRIVING_PRESSURE,
                        BRINE_END_LIMIT,
                        Separation.NEUTRAL_PERMEATE,
                        IonData.OTHER_IONS)
                .withSettings(OsmoticLaw.BY_MOLES.settings());
    }

    /** Sets the outlets, and the limits on the brine. */
    static void discharge(UnitModel unit, Separation streams) {
        OsmoticLaw.BY_MOLES.warnIfOverriding(unit);
        unit.outlet("permeate", streams.permeate());
        unit.outlet("brine", streams.brine());
        unit.atMost("brine TDS", streams.brine().tds(), unit.settings().number(MAX_BRINE_TDS), PPM);
        if (unit.settings().flag(BRINE_END_LIMIT)) {
            unit.atMost(
                    "osmotic pressure at the brine end",
                    streams.brineEndOsmoticPa(),
                    streams.brineEndPressurePa(),
                    BAR);
        }
    }

    static void limitDrivingPressure(UnitModel unit, Expr drivingPa) {
        unit.atLeast("net driving pressure", drivingPa, unit.settings().number(MIN_DRIVING_PRESSURE), BAR);
    }

    /** Publishes the area that passes the permeate, with its price, and the other results. */
    static void size(
            UnitModel unit,
            Separation streams,
            Expr drivingPa,
            Expr permeabilityMPerSPa,
            Setting moduleArea,
            Setting modulePrice) {
        Settings settings = unit.settings();
        // Past the limit the area must stay large and positive, or a search would be paid to go there.
        Expr fluxMPerS = permeabilityMPerSPa.times(drivingPa.max(settings.constant(MIN_DRIVING_PRESSURE) / 2));
        Expr areaM2 = streams.permeate().volumeFlow().over(fluxMPerS);
        Expr modules = areaM2.over(settings.number(moduleArea));

        unit.result("modules", modules, Measure.NONE);
        unit.result("flux", fluxMPerS, LMH);
        unit.result("driving_pressure", drivingPa, BAR);
        unit.result("brine_end_margin", streams.brineEndPressurePa().minus(streams.brineEndOsmoticPa()), BAR);
        unit.quantity("area", Tag.MEMBRANE_AREA, areaM2)
                .capital("membrane modules", modules.times(settings.number(modulePrice)));
        unit.result("feed_osmotic_pressure", streams.feedOsmoticPa(), BAR);
        unit.result("brine_osmotic_pressure", streams.brineOsmoticPa(), BAR);
    }
}
