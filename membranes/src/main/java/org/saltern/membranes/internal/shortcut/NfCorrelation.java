package org.saltern.membranes.internal.shortcut;

import static org.saltern.membranes.internal.common.Measures.PPM;
import static org.saltern.membranes.internal.shortcut.ShortcutMembrane.TABLE_6;
import static org.saltern.setting.Provenance.published;

import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * A nanofiltration stage whose rejections follow the feed's TDS (Hybrid RO/NF/salt thesis, eqs 4-11 and 55-56). It
 * holds for seawater-like feeds up to 39 g/L, at 30 bar and 25 C, and recoveries up to 65 %.
 */
public final class NfCorrelation implements UnitType {

    private static final Setting RECOVERY = Setting.number("recovery", "", "Permeate over feed")
            .within(0.01, 0.95)
            .typically(0.6)
            .decidedByDefault(0.01, 0.65, published("the ceiling is that of Hybrid RO/NF/salt thesis, Table 6"));
    private static final Setting PRESSURE = Setting.number("pressure", "bar", "Feed pressure")
            .within(5, 60)
            .typically(30)
            .byDefault(30, TABLE_6);
    private static final Setting PRESSURE_DROP = Setting.number("pressure_drop", "bar", "From feed to brine")
            .within(0, 4)
            .fixed()
            .byDefault(1, TABLE_6);
    private static final Setting MAX_FEED_TDS = Setting.number("max_feed_tds", "ppm", "The saltiest feed allowed")
            .within(0, 1e6)
            .byDefault(39_000, published("Hybrid RO/NF/salt thesis, as the range of its rejection data"));
    private static final Setting PERMEABILITY = Setting.number("permeability", "m/(s bar)", "Water permeability")
            .within(1e-8, 1e-4)
            .byDefault(0.7e-6, published("Hybrid RO/NF/salt thesis, eq 56"));

    private static final UnitDeclaration DECLARATION = ShortcutMembrane.declare(
            "nf-correlation",
            "Nanofiltration with ion rejections that fall as the feed gets saltier",
            "Hybrid RO/NF/salt thesis, eqs 55-56 and Tables 5 and 19; for feeds up to 39 g/L at 30 bar and 25 C",
            Role.FILTERED,
            RECOVERY,
            NfRejection.MODEL,
            PRESSURE,
            PRESSURE_DROP,
            NfRejection.REJECTION,
            NfRejection.REJECTION_SLOPE,
            NfRejection.UNCHARGED_REJECTION,
            MAX_FEED_TDS,
            PERMEABILITY,
            ShortcutMembrane.MODULE_AREA.byDefault(296.8, TABLE_6),
            ShortcutMembrane.MODULE_PRICE.byDefault(3222, TABLE_6));

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        Expr pressurePa = settings.number(PRESSURE);
        Expr recovery = settings.number(RECOVERY);
        StreamExpr feed = unit.inlet("feed", pressurePa);

        ShortcutMembrane stage = ShortcutMembrane.divide(
                unit, feed, recovery, settings.number(PRESSURE_DROP), NfRejection.passages(settings, feed));
        unit.atMost("feed TDS", feed.tds(), settings.number(MAX_FEED_TDS), PPM);
        unit.validWithin("recovery", recovery, 0, 0.65, Measure.NONE);

        Expr drivingPa = pressurePa
                .minus(unit.ambientPressure())
                .minus(stage.osmoticPa(feed).minus(stage.osmoticPa(stage.permeate())));
        if (!brineEndLimitIsTighter(settings)) {
            stage.limitDrivingPressure(drivingPa);
        }
        stage.size(drivingPa, settings.number(PERMEABILITY));
    }

    /** The driving pressure is taken at the feed end, so it exceeds the brine end's by at least the pressure drop. */
    private static boolean brineEndLimitIsTighter(Settings settings) {
        return settings.flag(ShortcutMembrane.BRINE_END_LIMIT)
                && settings.constant(PRESSURE_DROP) >= settings.constant(ShortcutMembrane.MIN_DRIVING_PRESSURE);
    }
}
