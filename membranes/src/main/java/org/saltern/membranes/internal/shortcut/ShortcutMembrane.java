package org.saltern.membranes.internal.shortcut;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.PPM;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.published;

import java.util.function.IntFunction;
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
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * What the RO and NF shortcuts share: a feed divided by a known recovery and known passages (Hybrid RO/NF/salt thesis,
 * eqs 4-11), with the limits, results and module cost of such a stage.
 */
record ShortcutMembrane(UnitModel unit, StreamExpr feed, StreamExpr permeate, StreamExpr brine) {
    static final Provenance TABLE_6 = published("Hybrid RO/NF/salt thesis, Table 6");

    private static final Setting MAX_BRINE_TDS = Setting.number("max_brine_tds", "ppm", "The saltiest brine allowed")
            .within(0, 1e6)
            .byDefault(98_220, TABLE_6);
    static final Setting MIN_DRIVING_PRESSURE = Setting.number(
                    "min_driving_pressure", "bar", "The least net driving pressure, averaged over the membrane")
            .within(0.01, 50)
            .fixed()
            .byDefault(1, assumed("keeps the area finite"));
    static final Setting BRINE_END_LIMIT = Setting.flag(
                    "brine_end_limit", "Pressure must still exceed osmotic pressure where the brine leaves")
            .byDefault(true, assumed("the average driving pressure stays positive past osmotic equilibrium"));
    private static final Setting NEUTRAL_PERMEATE = Setting.flag(
                    "neutral_permeate", "Chloride passes as far as it takes to balance the permeate's charge")
            .byDefault(true, assumed("independent passages leave the permeate charged"));

    /** Each kind of stage declares these two with a default of its own. */
    static final Setting MODULE_AREA =
            Setting.number("module_area", "m2", "Membrane area of a module").within(1, 10_000);

    static final Setting MODULE_PRICE =
            Setting.number("module_price", "USD", "Price of a module").atLeast(0);

    static UnitDeclaration declare(String id, String summary, String source, Role permeate, Setting... own) {
        return UnitDeclaration.of(id, summary, source)
                .withInlet("feed", Role.RAW, Role.USED, Role.FRESH, Role.FILTERED, Role.BRINE, Role.SOFTENED)
                .withOutlet("permeate", permeate)
                .withOutlet("brine", Role.BRINE)
                .withSettings(own)
                .withSettings(
                        MAX_BRINE_TDS, MIN_DRIVING_PRESSURE, BRINE_END_LIMIT, NEUTRAL_PERMEATE, IonData.OTHER_IONS)
                .withSettings(OsmoticLaw.BY_MOLES.settings());
    }

    /**
     * Sets the outlets, and the limits on the brine.
     *
     * @param passage by species, the permeate's concentration over the feed's, from 0 to 1
     */
    static ShortcutMembrane divide(
            UnitModel unit, StreamExpr feed, Expr recovery, Expr dropPa, IntFunction<Expr> passage) {
        Settings settings = unit.settings();
        StreamExpr permeate = passed(settings, feed, passage)
                .withFlow(feed.flow().times(recovery))
                .withPressure(unit.ambientPressure());
        Expr brineShare = Expr.ONE.minus(recovery);
        StreamExpr brine = feed.withFractions(i -> feed.fraction(i)
                        .minus(recovery.times(permeate.fraction(i)))
                        .over(brineShare))
                .withFlow(feed.flow().times(brineShare))
                .withPressure(feed.pressure().minus(dropPa));
        ShortcutMembrane stage = new ShortcutMembrane(unit, feed, permeate, brine);
        OsmoticLaw.BY_MOLES.warnIfOverriding(unit);
        unit.outlet("permeate", permeate);
        unit.outlet("brine", brine);
        unit.atMost("brine TDS", brine.tds(), settings.number(MAX_BRINE_TDS), PPM);
        if (settings.flag(BRINE_END_LIMIT)) {
            unit.atMost("osmotic pressure at the brine end", stage.brineEndOsmoticPa(), stage.brineEndPa(), BAR);
        }
        return stage;
    }

    private static StreamExpr passed(Settings settings, StreamExpr feed, IntFunction<Expr> passage) {
        Medium medium = feed.medium();
        // Lumped salt hides the ions that the charge balance would need.
        boolean balancesCharge = settings.flag(NEUTRAL_PERMEATE) && medium.indexOf(Species.TDS) < 0;
        int chloride = balancesCharge ? medium.indexOf("Cl") : -1;
        StreamExpr others = feed.withFractions(
                i -> i == chloride ? Expr.ZERO : feed.fraction(i).times(passage.apply(i)));
        if (chloride < 0) {
            return others;
        }
        double kgPerMol = medium.species().get(chloride).molarMassKgPerMol().orElseThrow();
        Expr balancing =
                IonData.molPerKg(others, Species::charge).times(kgPerMol).max(0).min(feed.fraction(chloride));
        return others.withFractions(i -> i == chloride ? balancing : others.fraction(i));
    }

    Expr osmoticPa(StreamExpr water) {
        return OsmoticLaw.BY_MOLES.pressurePa(unit.settings(), water);
    }

    void limitDrivingPressure(Expr drivingPa) {
        unit.atLeast("net driving pressure", drivingPa, unit.settings().number(MIN_DRIVING_PRESSURE), BAR);
    }

    /** Publishes the area that passes the permeate, with its price, and the other results. */
    void size(Expr drivingPa, Expr permeabilityMPerSPa) {
        Settings settings = unit.settings();
        // Past the limit the area must stay large and positive, or a search would be paid to go there.
        Expr fluxMPerS = permeabilityMPerSPa.times(drivingPa.max(settings.constant(MIN_DRIVING_PRESSURE) / 2));
        Expr areaM2 = permeate.volumeFlow().over(fluxMPerS);
        Expr modules = areaM2.over(settings.number(MODULE_AREA));

        unit.result("modules", modules, Measure.NONE);
        unit.result("flux", fluxMPerS, LMH);
        unit.result("driving_pressure", drivingPa, BAR);
        unit.result("brine_end_margin", brineEndPa().minus(brineEndOsmoticPa()), BAR);
        unit.quantity("area", Tag.MEMBRANE_AREA, areaM2)
                .capital("membrane modules", modules.times(settings.number(MODULE_PRICE)));
        unit.result("feed_osmotic_pressure", osmoticPa(feed), BAR);
        unit.result("brine_osmotic_pressure", osmoticPa(brine), BAR);
    }

    /** The pressure across the membrane where the brine leaves. */
    private Expr brineEndPa() {
        return brine.pressure().minus(permeate.pressure());
    }

    private Expr brineEndOsmoticPa() {
        return osmoticPa(brine).minus(osmoticPa(permeate));
    }
}
