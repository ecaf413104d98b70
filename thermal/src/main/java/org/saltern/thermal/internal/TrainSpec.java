package org.saltern.thermal.internal;

/**
 * The specification that a train of effects is designed to, for a kg/s of feed.
 *
 * @param salinity of the feed, in kg/kg
 * @param distilled in kg per kg of feed
 * @param approachK how far the feed stays below the vapour that preheats it
 * @param vapourLossK what the vapour's saturation temperature falls by on its way to the next effect
 */
record TrainSpec(
        int effects,
        double feedC,
        double salinity,
        double distilled,
        double steamC,
        double lastC,
        double approachK,
        double vapourLossK) {
    /** How many times as strong as the feed the final brine is. */
    double factor() {
        return 1 / (1 - distilled);
    }

    double brineSalinity() {
        return salinity * factor();
    }
}
