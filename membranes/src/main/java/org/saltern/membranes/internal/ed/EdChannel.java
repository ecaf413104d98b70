package org.saltern.membranes.internal.ed;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.water.Constants.FARADAY;

import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.FixedProperties;
import org.saltern.membranes.internal.common.Regeneration;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/**
 * One co-current cell pair of an ED stack, as long as its duty needs when its outlet runs at a safe share of the
 * limiting current (Abass et al. 2015, eqs 8-15 and 25-29, derived afresh). The feed's concentration is cancelled
 * wherever it can be, so pure water is no special case.
 *
 * @param volts across the cell pair
 * @param coulombsPerM3 the charge that passes for each cubic metre of diluate
 * @param areaM2PerFlow both membranes, for each m3/s of diluate
 */
record EdChannel(
        Expr outletAmpsPerM2, Expr volts, Expr coulombsPerM3, Expr areaM2PerFlow, Expr lengthM, Expr pressureDropPa) {

    static final Provenance AFTER_LEE = assumed("after Lee et al. 2002, unverified");
    private static final Provenance WATERTAP = Provenance.published("the defaults of WaterTAP's electrodialysis_0D");

    private static final Setting GAP = Setting.number("cell_gap", "mm", "Between two membranes")
            .within(0.05, 10)
            .byDefault(0.65, AFTER_LEE);
    private static final Setting WIDTH =
            Setting.number("cell_width", "m", "Across the flow").within(0.01, 5).byDefault(0.42, AFTER_LEE);
    private static final Setting OPEN_VOLUME = Setting.number(
                    "open_volume", "", "Share of a channel that the spacer leaves open")
            .within(0.1, 1)
            .byDefault(0.8, AFTER_LEE);
    private static final Setting OPEN_AREA = Setting.number(
                    "open_area", "", "Share of a membrane that the spacer does not shade")
            .within(0.1, 1)
            .byDefault(0.7, AFTER_LEE);
    private static final Setting UTILISATION = Setting.number(
                    "current_utilisation", "", "Share of the current that moves salt")
            .within(0.1, 1)
            .byDefault(0.9, AFTER_LEE);
    private static final Setting RESISTANCE = Setting.number(
                    "membrane_resistance", "ohm cm2", "Of both membranes of a cell pair")
            .within(0, 1000)
            .byDefault(7, AFTER_LEE);
    private static final Setting SAFETY = Setting.number(
                    "safety_factor", "", "Current density at the outlet over the limiting one")
            .within(0.01, 1)
            .byDefault(0.7, AFTER_LEE);
    private static final Setting LIMITING_CURRENT = Setting.number(
                    "limiting_current", "A m/mol", "Limiting current density over the diluate's eq/m3, at 1 m/s")
            .within(0.1, 10_000)
            .byDefault(25, WATERTAP);
    private static final Setting LIMITING_EXPONENT = Setting.number(
                    "limiting_current_exponent", "", "The power of the velocity that the limiting current follows")
            .within(0, 1)
            .fixed()
            .byDefault(0.5, WATERTAP);
    private static final Setting VISCOSITY = FixedProperties.viscosity("Of the water in the channels")
            .byDefault(1, assumed("water at room temperature"));

    static final Setting[] SETTINGS = {
        GAP,
        WIDTH,
        OPEN_VOLUME,
        OPEN_AREA,
        UTILISATION,
        RESISTANCE,
        SAFETY,
        LIMITING_CURRENT,
        LIMITING_EXPONENT,
        VISCOSITY
    };

    /** The open cross-section of one channel. */
    static Expr sectionM2(Settings settings) {
        return settings.number(WIDTH).times(settings.number(GAP)).times(settings.number(OPEN_VOLUME));
    }

    /**
     * @param feed in eq/m3
     * @param conductance in S m2/eq
     * @param velocity in m/s, above zero
     */
    static EdChannel of(Settings settings, Regeneration duty, Expr feed, Expr conductance, Expr velocity) {
        Expr gap = settings.number(GAP);
        Expr lean = duty.leanRatio();
        Expr rich = duty.richRatio();
        Expr moved = Expr.ONE.minus(lean);
        // Both are resistances of a unit area, times the feed's concentration.
        Expr solution = gap.over(conductance);
        Expr membranes = settings.number(RESISTANCE).times(feed);

        Expr ampsPerConcentration = velocity.pow(settings.constant(LIMITING_EXPONENT))
                .times(settings.number(LIMITING_CURRENT).times(settings.number(SAFETY)));
        Expr volts = ampsPerConcentration.times(
                solution.times(lean.over(rich).plus(1)).plus(membranes.times(lean)));
        // The cell pair's resistance, integrated over the diluate's concentration from inlet to outlet.
        Expr integral =
                solution.times(rich.over(lean.times(rich.minus(moved))).log()).plus(membranes.times(moved));
        Expr coulombsPerEquivalent = Expr.of(FARADAY).over(settings.number(UTILISATION));
        Expr oneMembrane = integral.over(volts).times(coulombsPerEquivalent.over(settings.number(OPEN_AREA)));
        Expr lengthM = oneMembrane.times(velocity).times(gap.times(settings.number(OPEN_VOLUME)));
        return new EdChannel(
                ampsPerConcentration.times(feed).times(lean),
                volts,
                feed.times(moved).times(coulombsPerEquivalent),
                oneMembrane.times(2),
                lengthM,
                lengthM.times(velocity)
                        .times(settings.number(VISCOSITY).times(12).over(gap.pow(2))));
    }
}
