package org.saltern.membranes.internal.common;

import static org.saltern.membranes.internal.common.ParraLopez.printedIn;
import static org.saltern.setting.Provenance.assumed;

import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * Salt water as the element-level models see it: one lumped solute, whose osmotic pressure is proportional to its mass
 * fraction and to the temperature (Parra Lopez 2019, eq 34; used there for seawater up to 87,000 ppm at 25 C).
 */
public final class LumpedSalt {
    private static final String FLUID = "fluid";
    private static final Measure CELSIUS = Measure.of("C");

    /** A mass fraction below any that matters, which keeps the ratio defined for pure water. */
    private static final double TRACE = 1e-12;

    public static final Setting OSMOTIC_LAW = Setting.choice(
                    "osmotic_law", "Proportional to TDS and temperature, or the fluid's own", "linear", FLUID)
            .byDefault("linear", printedIn("eq 34"));
    public static final Setting OSMOTIC_COEFFICIENT = Setting.number(
                    "osmotic_coefficient", "bar/K", "Of the linear law, for a mass fraction of 1")
            .within(0.5, 10)
            .byDefault(2.63, printedIn("eq 34, as 2.63e-6 per ppm"));
    public static final Setting VISCOSITY = Setting.number("viscosity", "cP", "Of the water in the channel")
            .within(0.2, 5)
            .byDefault(0.89, assumed("pure water at 25 C; the thesis prints none"));

    private LumpedSalt() {}

    /** The osmotic pressure of a stream over its mass fraction of dissolved solids. */
    public static Expr osmoticPaPerFraction(Settings settings, StreamExpr stream) {
        Expr linear = settings.number(OSMOTIC_COEFFICIENT).times(stream.temperature());
        if (!settings.text(OSMOTIC_LAW).equals(FLUID)) {
            return linear;
        }
        Expr osmoticPa = stream.osmoticPressure();
        return osmoticPa.plus(linear.times(TRACE)).over(stream.tds().plus(TRACE));
    }

    /** Permeabilities, viscosity and diffusivity are settings, and do not follow the temperature. */
    public static void warnAwayFromRoomTemperature(UnitModel unit, StreamExpr stream) {
        unit.validWithin("temperature", stream.temperature(), CELSIUS.toSi(20), CELSIUS.toSi(30), CELSIUS);
    }
}
