package org.saltern.membranes.internal.fibre;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.M3_PER_H;
import static org.saltern.membranes.internal.common.Measures.YEAR;
import static org.saltern.membranes.internal.fibre.HollowFibre.AFTER_EL_HALWAGI;
import static org.saltern.setting.Provenance.assumed;

import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.membranes.internal.common.Regeneration;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * A bank of identical hollow-fibre RO modules in parallel, with its own pump and turbine (Abass et al. 2015, eqs
 * 31-38), for brackish water at 25 C. Recovery and removal set the flux, and the flux sets the pressure.
 */
public final class RoHollowFibre implements UnitType {
    private static final Tag AREA = Tag.of("hollow-fibre area", "m2");

    private static final Setting RECOVERY = Regeneration.recovery(0.05, 0.95);
    private static final Setting REMOVAL = Setting.number(
                    "removal", "", Regeneration.REMOVAL_MEANS + "; left out, it follows from the modules")
            .within(0.06, 0.9999)
            .typically(0.97)
            .optional();
    private static final Setting MODULES = Setting.count("modules", "Modules in parallel")
            .within(1, 1_000_000)
            .typically(30)
            .decidedByDefault(1, 10_000, assumed("enough for 200,000 m3/d of feed"));
    private static final Setting MODULE_AREA = Setting.number("module_area", "m2", "Membrane area of a module")
            .within(1, 10_000)
            .byDefault(180, AFTER_EL_HALWAGI);
    private static final Setting MODULE_COST = Setting.number("module_cost", "USD/y", "Yearly charge for a module")
            .atLeast(0)
            .byDefault(2300, AFTER_EL_HALWAGI);
    private static final Setting CHEMICALS = Setting.number("chemical_cost", "USD/t", "Pretreatment, per mass of feed")
            .atLeast(0)
            .byDefault(0.03, AFTER_EL_HALWAGI);
    private static final Setting MAX_PRESSURE = Setting.number("max_pressure", "bar", "Of the feed")
            .within(2, 150)
            .byDefault(70, assumed("a usual rating of the vessel"));
    private static final Setting PRESSURE_DROP = Setting.number("pressure_drop", "bar", "Along the shell side")
            .within(0, 5)
            .byDefault(0.405, assumed("after El-Halwagi 1997; Table X of Abass et al. 2015 shows 0.40 bar"));

    private static final UnitDeclaration DECLARATION = Regeneration.declare(
                    "ro-hollow-fibre",
                    "Reverse osmosis in a bank of hollow-fibre modules, with its own pump and turbine",
                    "Abass et al. 2015, eqs 31-38; for brackish water at 25 C",
                    RECOVERY,
                    REMOVAL,
                    MODULES)
            .withSettings(MAX_PRESSURE, PRESSURE_DROP)
            .withSettings(OsmoticLaw.BY_MASS.settings())
            .withSettings(MODULE_AREA, MODULE_COST, CHEMICALS)
            .withSettings(HollowFibre.SETTINGS)
            .withSettings(PumpAndTurbine.SETTINGS);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr feed = Regeneration.limitedFeed(unit);
        HollowFibre fibre = new HollowFibre(settings);
        Expr recovery = settings.number(RECOVERY);
        Expr permeateM3PerS = feed.volumeFlow().times(recovery);
        Expr moduleM2 = settings.number(MODULE_AREA);
        Expr areaM2 = settings.number(MODULES).times(moduleM2);

        Regeneration duty;
        Expr flux;
        if (settings.has(REMOVAL)) {
            // The streams then depend on no flow or count, and one product ties those two together.
            duty = new Regeneration(recovery, settings.number(REMOVAL));
            flux = fibre.fluxFor(duty);
            unit.exactly("permeate of the modules at this removal", areaM2.times(flux), permeateM3PerS, M3_PER_H);
            unit.suggest(MODULES, permeateM3PerS.over(flux.times(moduleM2)));
        } else {
            flux = permeateM3PerS.over(areaM2);
            duty = new Regeneration(recovery, fibre.removalAt(flux, recovery));
            Expr usualFlux =
                    fibre.permeability().times(settings.number(MAX_PRESSURE).over(3));
            unit.suggest(MODULES, permeateM3PerS.over(usualFlux.times(moduleM2)));
            unit.result("removal", duty.removal(), Measure.NONE);
        }
        duty.discharge(unit, feed, species -> true);
        OsmoticLaw.BY_MASS.warnIfOverriding(unit);
        unit.result("flux", flux, LMH);
        unit.result("fibre_efficiency", fibre.efficiency(), Measure.NONE);
        pressurise(unit, feed, duty, flux.over(fibre.permeability()));

        Expr modulesUsdPerYear =
                settings.number(MODULES).times(settings.number(MODULE_COST).times(YEAR.factor()));
        PumpAndTurbine.buy(unit, unit.quantity("area", AREA, areaM2), "modules", modulesUsdPerYear)
                .operating("chemicals", feed.flow().times(settings.number(CHEMICALS)));
    }

    private static void pressurise(UnitModel unit, StreamExpr feed, Regeneration duty, Expr drivingPa) {
        Settings settings = unit.settings();
        Expr dropPa = settings.number(PRESSURE_DROP);
        Expr osmoticPa = OsmoticLaw.BY_MASS.concentratedPa(settings, feed, HollowFibre.shellRatio(duty));
        Expr risePa = drivingPa.plus(osmoticPa).plus(dropPa.over(2));
        Expr leftPa = risePa.minus(dropPa);
        Expr pressurePa = risePa.plus(unit.ambientPressure());
        unit.atMost("pressure", pressurePa, settings.number(MAX_PRESSURE), BAR);
        String margin = "the margin over the osmotic pressure of the rich stream (the model sees only the mean)";
        Expr marginPa = leftPa.minus(OsmoticLaw.BY_MASS.concentratedPa(settings, feed, duty.richRatio()));
        unit.validWithin(margin, marginPa, 0, Double.POSITIVE_INFINITY, BAR);
        unit.result("pressure", pressurePa, BAR);
        unit.result("osmotic_pressure", osmoticPa, BAR);
        PumpAndTurbine.pump(unit, feed.volumeFlow().times(risePa));
        PumpAndTurbine.turbine(unit, feed.volumeFlow().times(leftPa.times(Expr.ONE.minus(duty.recovery()))));
    }
}
