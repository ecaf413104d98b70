package com.example.dcmd;

import static org.saltern.water.Constants.GAS_CONSTANT;
import static org.saltern.water.Constants.WATER_KG_PER_MOL;

import org.saltern.expr.Expr;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/**
 * A porous membrane between a hot brine and a cold distillate, with a film of still water on each side.
 *
 * @param permeance in kg/(m2 s Pa)
 * @param conductance of the membrane, in W/(m2 K)
 * @param film the heat transfer coefficient of each film, in W/(m2 K)
 */
record Membrane(Expr permeance, Expr conductance, Expr film) {
    /** What crosses a square metre. The heat includes that of the vapour. */
    record Flux(Expr kgPerS, Expr watts) {
        Flux meanWith(Flux other) {
            return new Flux(
                    kgPerS.plus(other.kgPerS).over(2), watts.plus(other.watts).over(2));
        }
    }

    /**
     * The vapour pressure is taken as linear in temperature between the two faces, which are a few kelvin apart. That
     * solves the heat balance of films and membrane in closed form.
     */
    Flux at(StreamExpr brine, Expr meanKelvin, Expr bulkDifference) {
        Fluid fluid = brine.medium().fluid();
        StreamExpr water = brine.withTemperature(meanKelvin).withFractions(i -> Expr.ZERO);
        Expr latent = fluid.latentHeatJPerKg(water);
        // The slope of the vapour pressure, by Clausius and Clapeyron.
        Expr paPerKelvin = fluid.vapourPressurePa(water)
                .times(latent)
                .over(meanKelvin.pow(2).times(GAS_CONSTANT / WATER_KG_PER_MOL));
        Expr kgPerKelvin = permeance.times(paPerKelvin);
        Expr boilingPointRise = fluid.boilingPointRiseK(brine.withTemperature(meanKelvin));
        Expr films = film.over(2);
        Expr withoutVapour = films.plus(conductance);
        Expr byVapour = kgPerKelvin.times(latent);

        Expr driving = films.times(bulkDifference)
                .minus(withoutVapour.times(boilingPointRise))
                .over(withoutVapour.plus(byVapour));
        Expr acrossMembrane = driving.plus(boilingPointRise);
        return new Flux(kgPerKelvin.times(driving), films.times(bulkDifference.minus(acrossMembrane)));
    }
}
