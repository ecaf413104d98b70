package org.saltern.thermal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Finds the temperatures at which all effects of a train have one area. With temperatures and salinities frozen, the
 * balances are linear in the heat of the first effect, so two passes give the heat that meets the specification. The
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

    /** The working values of one effect: what a sweep freezes, then what a pass finds. Enthalpies are in J/kg. */
    private static final class Stage {
        private double brineC;
        private double factor;
        private double condensingC;
        private double preheatedC;
        private double feedEnthalpy;
        private double brineEnthalpy;
        private double vapourEnthalpy;
        private double condensateEnthalpy;
        private double preheat;
        private double vapourPerJoule;

        private double heat;
        private double vapour;
        private double flashHeat;
        private double vapourHeat;

        double areaTimesStep() {
            return heat / HeatTransfer.evaporatorCoefficient(brineC);
        }
    }

    private final TrainSpec spec;
    private final PropertyTable properties;
    private final int count;
    private final Stage[] stages;

    private TrainSolver(TrainSpec spec, PropertyTable properties) {
        this.spec = spec;
        this.properties = properties;
        count = spec.effects();
        stages = new Stage[count];
        for (int i = 0; i < count; i++) {
            double share = (i + 1.0) / count;
            stages[i] = new Stage();
            stages[i].brineC = spec.steamC() + share * (spec.lastC() - spec.steamC());
            stages[i].factor = 1 / (1 - share * spec.distilled());
        }
    }

    static TrainResult solve(TrainSpec spec, PropertyTable properties) {
        return new TrainSolver(spec, properties).solve();
    }

    private TrainResult solve() {
        double relaxation = 1;
        double lastChange = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double lostK = freeze();
            double drivingK = spec.steamC() - spec.lastC() - lostK;
            if (drivingK <= 0) {
                return new TrainResult.Impossible(spanTooSmall(lostK));
            }
            double unheated = pass(0);
            pass(TRIAL_HEAT * (spec.distilled() - unheated) / (pass(TRIAL_HEAT) - unheated));
            double area = 0;
            for (Stage stage : stages) {
                if (!(stage.heat > 0 && stage.vapour > 0)) {
                    return new TrainResult.Impossible(tooLittleVapour());
                }
                area += stage.areaTimesStep() / drivingK;
            }
            double change = moveTowardsEqual(area, 0);
            if (change < TOLERANCE_K || (change >= lastChange && change < ROUND_OFF_K)) {
                List<Effect> effects = Arrays.stream(stages).map(this::effect).toList();
                return new TrainResult.Solved(new EffectTrain(spec, properties, effects, area));
            }
            // With little vapour, a preheater takes so much of it that the steps overshoot.
            relaxation *= change > 0.9 * lastChange && relaxation > 0.1 ? 0.5 : 1;
            lastChange = change;
            moveTowardsEqual(area, relaxation);
        }
        return new TrainResult.Impossible(
                "the temperatures of the effects did not settle in " + MOST_SWEEPS + " sweeps");
    }

    private Effect effect(Stage stage) {
        return new Effect(
                stage.brineC,
                stage.condensingC,
                stage.preheatedC,
                spec.salinity() * stage.factor,
                stage.heat,
                stage.vapour,
                stage.flashHeat / properties.latentHeat(stage.condensingC),
                stage.vapourHeat,
                stage.preheat);
    }

    /** Takes the properties at the present temperatures, and gives the kelvins lost between the effects. */
    private double freeze() {
        double lostK = 0;
        double feedEnthalpy = properties.feedEnthalpy(spec.feedC());
        for (int i = count - 1; i >= 0; i--) {
            Stage stage = stages[i];
            double riseK = properties.boilingPointRiseK(stage.brineC, stage.factor);
            lostK += i < count - 1 ? riseK + spec.vapourLossK() : 0;
            stage.condensingC = stage.brineC - riseK - spec.vapourLossK();
            // A feed that is warm already passes the colder preheaters by.
            stage.preheatedC = Math.max(spec.feedC(), stage.condensingC - spec.approachK());
            stage.feedEnthalpy = properties.feedEnthalpy(stage.preheatedC);
            stage.preheat = stage.feedEnthalpy - feedEnthalpy;
            stage.brineEnthalpy = properties.brineEnthalpy(stage.brineC, stage.factor);
            stage.vapourEnthalpy = properties.vapourEnthalpy(stage.brineC, riseK);
            stage.condensateEnthalpy = properties.waterEnthalpy(stage.condensingC);
            stage.vapourPerJoule = 1 / (stage.vapourEnthalpy - stage.brineEnthalpy);
            feedEnthalpy = stage.feedEnthalpy;
        }
        return lostK;
    }

    /** Follows the heat down the train, and gives the distillate. */
    private double pass(double firstHeat) {
        double heat = firstHeat;
        double distilled = 0;
        double arrivingBrine = stages[0].feedEnthalpy;
        double arrivingCondensate = 0;
        for (Stage stage : stages) {
            stage.heat = heat;
            stage.vapour = (heat + (1 - distilled) * (arrivingBrine - stage.brineEnthalpy)) * stage.vapourPerJoule;
            stage.flashHeat = distilled * (arrivingCondensate - stage.condensateEnthalpy);
            stage.vapourHeat = stage.vapour * (stage.vapourEnthalpy - stage.condensateEnthalpy) + stage.flashHeat;
            heat = stage.vapourHeat - stage.preheat;
            distilled += stage.vapour;
            arrivingBrine = stage.brineEnthalpy;
            arrivingCondensate = stage.condensateEnthalpy;
        }
        return distilled;
    }

    /** Goes a share of the way, and gives the largest change that the whole way is; a g/kg counts as a kelvin. */
    private double moveTowardsEqual(double area, double share) {
        double change = 0;
        double heatingC = spec.steamC();
        double brine = 1;
        for (int i = 0; i < count - 1; i++) {
            Stage stage = stages[i];
            double warmer = heatingC - stage.areaTimesStep() / area - stage.brineC;
            brine -= stage.vapour;
            double saltier = 1 / brine - stage.factor;
            change = Math.max(change, Math.max(Math.abs(warmer), 1000 * spec.salinity() * Math.abs(saltier)));
            heatingC = stage.condensingC + warmer;
            stage.brineC += share * warmer;
            stage.factor += share * saltier;
        }
        return change;
    }

    private String spanTooSmall(double lostK) {
        return String.format(
                Locale.ROOT,
                "%d effects are too many for the temperature span: boiling-point rise and vapour losses take %.1f K,"
                        + " and only %.1f K lie between the steam and the last effect; use fewer effects or hotter steam",
                count,
                lostK,
                spec.steamC() - spec.lastC());
    }

    private String tooLittleVapour() {
        return String.format(
                Locale.ROOT,
                "distilling %.1f %% of a feed at %.1f C is too little for %d effects: flashing and preheating leave an"
                        + " effect nothing to boil; use fewer effects, or distil more",
                100 * spec.distilled(),
                spec.feedC(),
                count);
    }
}
