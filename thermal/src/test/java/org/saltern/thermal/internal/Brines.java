package org.saltern.thermal.internal;

import java.util.List;
import java.util.Map;
import org.saltern.internal.fluid.SeawaterFluid;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** Sea salt in water, straight from the fluid. */
final class Brines {
    static final Fluid FLUID = new SeawaterFluid();
    private static final Medium MEDIUM = new Medium(FLUID, List.of(Species.builtIn(Species.TDS)));

    private Brines() {}

    static StreamExpr of(double celsius, double salinity) {
        return StreamExpr.of(MEDIUM, new WaterStream(1, Map.of(Species.TDS, salinity), celsius + 273.15, 101_325));
    }

    static double enthalpy(double celsius, double salinity) {
        return FLUID.enthalpyJPerKg(of(celsius, salinity)).value();
    }
}
