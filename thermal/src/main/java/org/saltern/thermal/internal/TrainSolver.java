package org.saltern.thermal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Finds the temperatures at which all effects of a train have one area. With temperatures and salinities frozen, the
 * balances are linear in the heat of the first effect, so two passes give the heat that meets the duty. The
 * temperature steps are then shared out again in proportion to heat over transfer coefficient. One instance serves one
 * solve.
 */
final class TrainSolver {
    private static final int MOST_SWEEPS = 2000;

    /** Near round-off, because the engine takes differences of the results. */
    private static final double TOLERANCE_K = 1e-12;

    /** Accepted once the sweeps stop gaining. */
    private static final double ROUND_OFF_K = 1e-10;

    /** In W: about what a first effect takes, so that the two passes differ well above round-off. */
    private static final double TRIAL_HEAT = 1e6;

    private final Duty duty;
    private final int count;
    private final double[] brineC;
    private final double[] salinity;
    private final double[] elevationK;

    private TrainSolver(Duty duty) {
        this.duty = duty;
        count = duty.effects();
        brineC = new double[count];
        salinity = new double[count];
        elevationK = new double[count];
        for (int i = 0; i < count; i++) {
            double share = (i + 1.0) / count;
            brineC[i] = duty.steamC() + share * (duty.lastC() - duty.steamC());
            salinity[i] = duty.salinity() / (1 - share * duty.distilled());
        }
    }

    static Outcome solve(Duty duty) {
        return new TrainSolver(duty).solve();
    }

    private Outcome solve() {
        double relaxation = 1;
        double lastChange = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Arrays.setAll(elevationK, i -> Properties.boilingPointElevationK(brineC[i], salinity[i]));
            double lostK = Arrays.stream(elevationK, 0, count - 1).sum() + (count - 1) * duty.vapourLossK();
            if (lostK >= duty.steamC() - duty.lastC()) {
                return new Outcome.Impossible(spanTooSmall(lostK));
            }
            double unheated = distilled(pass(0));
            List<Effect> effects =
                    pass(TRIAL_HEAT * (duty.distilled() - unheated) / (distilled(pass(TRIAL_HEAT)) - unheated));
            if (effects.stream().anyMatch(effect -> !(effect.heat() > 0 && effect.vapour() > 0))) {
                return new Outcome.Impossible(tooLittleVapour());
            }
            double area =
                    effects.stream().mapToDouble(TrainSolver::areaTimesStep).sum()
                            / (duty.steamC() - duty.lastC() - lostK);
            double change = update(effects, area, relaxation);
            if (change < TOLERANCE_K || (change >= lastChange && change < ROUND_OFF_K)) {
                return new Outcome.Solved(new Train(duty, effects, area));
            }
            // With little vapour, a preheater takes so much of it that the steps overshoot.
            relaxation *= change > 0.9 * lastChange && relaxation > 0.1 ? 0.5 : 1;
            lastChange = change;
        }
        return new Outcome.Impossible("the temperatures of the effects did not settle in " + MOST_SWEEPS + " sweeps");
    }

    private List<Effect> pass(double firstHeat) {
        List<Effect> effects = new ArrayList<>(count);
        double heat = firstHeat;
        double brine = 1;
        double arriving = duty.feedEnthalpy(preheatedC(0));
        for (int i = 0; i < count; i++) {
            double leaving = Properties.brineEnthalpy(brineC[i], salinity[i]);
            double boiled = Properties.vapourEnthalpy(brineC[i], elevationK[i]);
            double condensed = Properties.waterEnthalpy(condensingC(i));
            double vapour = (heat + brine * (arriving - leaving)) / (boiled - leaving);
            double flashHeat = i == 0 ? 0 : (1 - brine) * (Properties.waterEnthalpy(condensingC(i - 1)) - condensed);
            double vapourHeat = vapour * (boiled - condensed) + flashHeat;
            double preheat = duty.feedEnthalpy(preheatedC(i)) - duty.feedEnthalpy(preheatedC(i + 1));
            effects.add(new Effect(
                    brineC[i],
                    condensingC(i),
                    preheatedC(i),
                    salinity[i],
                    heat,
                    vapour,
                    flashHeat,
                    vapourHeat,
                    preheat));
            heat = vapourHeat - preheat;
            brine -= vapour;
            arriving = leaving;
        }
        return effects;
    }

    private double condensingC(int effect) {
        return brineC[effect] - elevationK[effect] - duty.vapourLossK();
    }

    /** A feed that is warm already passes the colder preheaters by. */
    private double preheatedC(int effect) {
        return effect == count ? duty.feedC() : Math.max(duty.feedC(), condensingC(effect) - duty.approachK());
    }

    /** Gives the largest change that a full step would make, with salinity in g/kg counting as kelvin. */
    private double update(List<Effect> effects, double area, double relaxation) {
        double change = 0;
        double heatingC = duty.steamC();
        double brine = 1;
        for (int i = 0; i < count - 1; i++) {
            double nextC = heatingC - areaTimesStep(effects.get(i)) / area;
            brine -= effects.get(i).vapour();
            double nextSalinity = duty.salinity() / brine;
            change = Math.max(
                    change, Math.max(Math.abs(nextC - brineC[i]), 1000 * Math.abs(nextSalinity - salinity[i])));
            brineC[i] += relaxation * (nextC - brineC[i]);
            salinity[i] += relaxation * (nextSalinity - salinity[i]);
            heatingC = nextC - elevationK[i] - duty.vapourLossK();
        }
        return change;
    }

    private static double areaTimesStep(Effect effect) {
        return effect.heat() / Properties.evaporatorCoefficient(effect.brineC());
    }

    private static double distilled(List<Effect> effects) {
        return effects.stream().mapToDouble(Effect::vapour).sum();
    }

    private String spanTooSmall(double lostK) {
        if (duty.steamC() <= duty.lastC()) {
            return String.format(
                    Locale.ROOT,
                    "the steam, at %.1f C, must be hotter than the last effect, at %.1f C",
                    duty.steamC(),
                    duty.lastC());
        }
        return String.format(
                Locale.ROOT,
                "%d effects are too many for the temperature span: boiling point elevation and vapour losses take %.1f K,"
                        + " and only %.1f K lie between the steam and the last effect; use fewer effects or hotter steam",
                count,
                lostK,
                duty.steamC() - duty.lastC());
    }

    private String tooLittleVapour() {
        return String.format(
                Locale.ROOT,
                "distilling %.1f %% of a feed at %.1f C is too little for %d effects: flashing and preheating leave an"
                        + " effect nothing to boil; use fewer effects, or distil more",
                100 * duty.distilled(),
                duty.feedC(),
                count);
    }
}
