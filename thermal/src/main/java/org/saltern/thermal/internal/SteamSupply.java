package org.saltern.thermal.internal;

import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/**
 * The steam that heats a train's first effect, for a kg/s of feed.
 *
 * @param heat in W: the latent heat of the steam that is bought
 * @param steam in kg/s
 * @param entrained the vapour of the last effect that is compressed and condenses in the first, in kg/s
 * @param deliveryPa what an ejector delivers at, and {@code suctionPa} what it draws at; zero without one
 */
record SteamSupply(double heat, double steam, double entrained, double deliveryPa, double suctionPa) {
    /** Saturated steam that condenses in the first effect. */
    static SteamSupply direct(EffectTrain train) {
        double heat = train.first().heat();
        double latent = train.properties().latentHeat(train.spec().steamC());
        return new SteamSupply(heat, heat / latent, 0, 0, 0);
    }

    /** Saturated motive steam that draws vapour from the last effect through an ejector. */
    static SteamSupply ejector(EffectTrain train, double motivePa) {
        double steamC = train.spec().steamC();
        double suctionC = train.last().condensingC();
        PropertyTable properties = train.properties();
        // Motive steam is hotter than the range that the properties interpolate in.
        StreamExpr boiling = properties.boilingWater(motivePa);
        Fluid fluid = boiling.medium().fluid();
        double latent = fluid.latentHeatJPerKg(boiling).value();
        double deliveryPa = properties.vapourPressurePa(steamC);
        double suctionPa = properties.vapourPressurePa(suctionC);
        double ratio = motivePerEntrained(motivePa / 1000, deliveryPa / 1000, suctionPa / 1000, suctionC);
        double condensate = properties.waterEnthalpy(steamC);
        double suction = properties.waterEnthalpy(suctionC) + train.last().vapourHeat() / train.lastVapour();
        double steam = train.first().heat()
                / (fluid.enthalpyJPerKg(boiling).value() + latent - condensate + (suction - condensate) / ratio);
        return new SteamSupply(steam * latent, steam, steam / ratio, deliveryPa, suctionPa);
    }

    /** El-Dessouky and Ettouney's fit to Power's ejector charts, whose pressures are in kPa. */
    private static double motivePerEntrained(double motive, double delivery, double suction, double suctionC) {
        double pressureFactor = 1.6101 + motive * (-9e-4 + motive * 3e-7);
        double temperatureFactor = 1.0047 + suctionC * (-6e-4 + suctionC * 2e-8);
        return 0.296
                * Math.pow(delivery, 1.19)
                / Math.pow(suction, 1.04)
                * Math.pow(motive / suction, 0.015)
                * pressureFactor
                / temperatureFactor;
    }
}
