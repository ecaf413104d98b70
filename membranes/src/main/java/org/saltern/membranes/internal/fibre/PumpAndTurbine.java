package org.saltern.membranes.internal.fibre;

import static org.saltern.membranes.internal.common.Measures.YEAR;
import static org.saltern.membranes.internal.fibre.HollowFibre.AFTER_EL_HALWAGI;
import static org.saltern.setting.Provenance.assumed;

import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.Regeneration;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;

/** The pump and the turbine of a hollow-fibre bank, each charged by a power of its hydraulic duty. */
final class PumpAndTurbine {
    private static final Tag DUTY = Tag.of("hollow-fibre pump duty", "kW");
    private static final Tag TURBINE_DUTY = Tag.of("hollow-fibre turbine duty", "kW");

    /** Keeps the slope of a charge finite at no flow. */
    private static final double TRACE_WATTS = 1e-3;

    private static final Setting PUMP_EFFICIENCY = efficiency("pump", "Electric to hydraulic");
    private static final Setting PUMP_COST = cost("pump", 6.5);
    private static final Setting PUMP_EXPONENT = exponent("pump", 0.65);
    private static final Setting TURBINE = Setting.flag("turbine", "A turbine on the rich stream is bought if it pays")
            .byDefault(true, assumed("the superstructure of Abass et al. 2015 offers one"));
    private static final Setting TURBINE_EFFICIENCY = efficiency("turbine", "Hydraulic to electric");
    private static final Setting TURBINE_COST = cost("turbine", 18.4);
    private static final Setting TURBINE_EXPONENT = exponent("turbine", 0.43);

    private static final Setting CAPITAL_CHARGE = Setting.number(
                    "capital_charge",
                    "",
                    "The yearly charges over the investment that they stand for; it moves no cost")
            .within(0.01, 1)
            .fixed()
            .byDefault(0.230975, assumed("the source gives yearly charges only; this is 5 % interest over 5 years"));

    static final Setting[] SETTINGS = {
        PUMP_EFFICIENCY,
        PUMP_COST,
        PUMP_EXPONENT,
        TURBINE,
        TURBINE_EFFICIENCY,
        TURBINE_COST,
        TURBINE_EXPONENT,
        CAPITAL_CHARGE
    };

    private PumpAndTurbine() {}

    /** Books equipment whose price is known only as a yearly charge. */
    static Ledger buy(UnitModel unit, Ledger ledger, String name, Expr usdPerYear) {
        return ledger.annualised(name, usdPerYear.over(unit.settings().constant(CAPITAL_CHARGE)), usdPerYear);
    }

    static void pump(UnitModel unit, Expr hydraulicWatts) {
        Settings settings = unit.settings();
        Ledger duty = unit.quantity("pump_duty", DUTY, hydraulicWatts);
        buy(unit, duty, "pump", usdPerYear(settings, PUMP_COST, PUMP_EXPONENT, hydraulicWatts));
        Regeneration.drawPower(unit, "pump_power", hydraulicWatts.over(settings.number(PUMP_EFFICIENCY)));
    }

    /** The charge and the power saved both jump where the turbine starts to pay, but their sum does not. */
    static void turbine(UnitModel unit, Expr hydraulicWatts) {
        Settings settings = unit.settings();
        if (!settings.flag(TURBINE)) {
            return;
        }
        Expr electricWatts = hydraulicWatts.times(settings.number(TURBINE_EFFICIENCY));
        Expr savedUsdPerYear = electricWatts.times(
                Regeneration.powerUsdPerJoule(unit).times(unit.economics().operatingSecondsPerYear()));
        Expr chargeUsdPerYear = usdPerYear(settings, TURBINE_COST, TURBINE_EXPONENT, hydraulicWatts);
        Expr netUsdPerYear = chargeUsdPerYear.minus(savedUsdPerYear);
        Expr paidUsdPerYear = netUsdPerYear.ifBelow(0, chargeUsdPerYear, Expr.ZERO);
        buy(unit, unit.quantity("turbine_duty", TURBINE_DUTY, hydraulicWatts), "turbine", paidUsdPerYear);
        unit.quantity("recovered_power", Tag.RECOVERED_POWER, netUsdPerYear.ifBelow(0, electricWatts, Expr.ZERO))
                .yearly("recovered_power", netUsdPerYear.min(0).minus(paidUsdPerYear));
    }

    private static Expr usdPerYear(Settings settings, Setting cost, Setting exponent, Expr watts) {
        return watts.plus(TRACE_WATTS)
                .pow(settings.constant(exponent))
                .times(settings.number(cost).times(YEAR.factor()));
    }

    private static Setting efficiency(String machine, String description) {
        return Setting.number(machine + "_efficiency", "", description)
                .within(0.1, 1)
                .byDefault(0.7, AFTER_EL_HALWAGI);
    }

    private static Setting cost(String machine, double usdPerYear) {
        return Setting.number(machine + "_cost", "USD/y", "Yearly charge for a " + machine + " of 1 W, hydraulic")
                .atLeast(0)
                .byDefault(usdPerYear, AFTER_EL_HALWAGI);
    }

    private static Setting exponent(String machine, double exponent) {
        return Setting.number(machine + "_cost_exponent", "", "The power of the duty that this charge follows")
                .within(0.1, 1)
                .fixed()
                .byDefault(exponent, AFTER_EL_HALWAGI);
    }
}
