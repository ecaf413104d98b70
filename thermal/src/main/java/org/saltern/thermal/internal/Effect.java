package org.saltern.thermal.internal;

/**
 * One effect with its flash box and preheater, for a kg/s of feed. Heat is in W and mass in kg/s.
 *
 * @param condensingC where its vapour condenses, in the preheater and the next effect
 * @param preheatedC the feed as it leaves the preheater, or after the last effect the condenser
 * @param heat what its tubes pass
 * @param vapour what boils or flashes off its brine
 * @param flashVapour what the distillate of the earlier effects gives off in its flash box
 * @param vapourHeat what both vapours give when they condense
 * @param preheat the part of that which warms the feed
 */
record Effect(
        double brineC,
        double condensingC,
        double preheatedC,
        double salinity,
        double heat,
        double vapour,
        double flashVapour,
        double vapourHeat,
        double preheat) {}
