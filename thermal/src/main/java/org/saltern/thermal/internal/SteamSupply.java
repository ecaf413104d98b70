package org.saltern.thermal.internal;

/**
 * What it takes to heat a train's first effect, for a kg/s of feed.
 *
 * @param heat in W: the latent heat of the steam that is bought
 * @param steam in kg/s
 * @param entrained the vapour of the last effect that is compressed and condenses in the first, in kg/s
 */
record SteamSupply(double heat, double steam, double entrained) {
    /** Saturated steam that condenses in the first effect. */
    static SteamSupply direct(Train train) {
        double heat = train.first().heat();
        return new SteamSupply(heat, heat / Properties.latentHeat(train.duty().steamC()), 0);
    }

    /** Saturated motive steam that draws vapour from the last effect through an ejector. */
    static SteamSupply ejector(Train train, double motivePa) {
        double steamC = train.duty().steamC();
        double suctionC = train.last().condensingC();
        double motiveC = Properties.boilingCelsius(motivePa);
        double ratio = motivePerEntrained(motivePa, steamC, suctionC);
        double condensate = Properties.waterEnthalpy(steamC);
        double suction = Properties.waterEnthalpy(suctionC) + train.last().vapourHeat() / train.lastVapour();
        double steam = train.first().heat()
                / (Properties.steamEnthalpy(motiveC) - condensate + (suction - condensate) / ratio);
        return new SteamSupply(steam * Properties.latentHeat(motiveC), steam, steam / ratio);
    }

    /** El-Dessouky and Ettouney's fit to Power's ejector charts, whose pressures are in kPa. */
    private static double motivePerEntrained(double motivePa, double deliveryC, double suctionC) {
        double motive = motivePa / 1000;
        double delivery = Properties.vapourPressurePa(deliveryC) / 1000;
        double suction = Properties.vapourPressurePa(suctionC) / 1000;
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
