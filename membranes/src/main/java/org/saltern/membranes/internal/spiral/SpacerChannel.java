package org.saltern.membranes.internal.spiral;

import org.saltern.expr.Expr;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/**
 * Mass transfer and friction in the feed channel of a spiral-wound element, for one water: Guillen and Hoek, Chemical
 * Engineering Journal 149 (2009) 221. Flows are in kg/s.
 */
final class SpacerChannel {

    private final Expr filmFactor;
    private final Expr inertialDrop;
    private final Expr viscousDrop;

    SpacerChannel(DataSheet sheet, StreamExpr water) {
        // A leaf has membrane on both sides.
        double widthM = sheet.areaM2() / (2 * sheet.lengthM());
        double openM2 = widthM * sheet.spacerM() * sheet.porosity();
        double diameterM = 4 * sheet.porosity() * sheet.spacerM() / (2 + 8 * (1 - sheet.porosity()));
        Fluid fluid = water.medium().fluid();
        Expr density = water.density();
        Expr viscosity = fluid.viscosityPaS(water);
        Expr massDiffusivity = density.times(fluid.diffusivityM2PerS(water));

        // Sh = 0.46 (Re Sc)^0.36, and the friction factor is 0.42 + 189.3 / Re.
        filmFactor = massDiffusivity.pow(0.64).times(0.46 / diameterM * Math.pow(diameterM / openM2, 0.36));
        Expr dropPerFriction = density.pow(-1).times(sheet.lengthM() / (2 * diameterM * openM2 * openM2));
        inertialDrop = dropPerFriction.times(0.42);
        viscousDrop = dropPerFriction.times(viscosity).times(189.3 * openM2 / diameterM);
    }

    /** By film theory: the wall's excess over the permeate, over the bulk's. */
    Expr polarisation(Expr fluxKgPerM2S, Expr meanFlow) {
        return fluxKgPerM2S.over(filmFactor.times(meanFlow.pow(0.36))).exp();
    }

    Expr dropPa(Expr meanFlow) {
        return meanFlow.times(inertialDrop.times(meanFlow).plus(viscousDrop));
    }
}
