package org.saltern.thermal.internal;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.quantity.Quantity;
import org.saltern.setting.Setting;
import org.saltern.unit.Calculation;
import org.saltern.unit.Procedure;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** Solves the train and its condenser. Results are for a kg/s of feed, so that they stay defined when nothing flows. */
record MedProcedure(BiFunction<EffectTrain, Calculation, SteamSupply> heating, boolean seawaterFit)
        implements Procedure {
    static final String HEAT = "heat";
    static final String STEAM = "steam";
    static final String ENTRAINED = "entrained";
    static final String EFFECT_AREA = "effect area";
    static final String CONDENSER_AREA = "condenser area";
    static final String CONDENSER_HEAT = "condenser heat";
    static final String REJECTED_HEAT = "rejected heat";
    static final String COOLING_WATER = "cooling water";
    static final String TOP_TEMPERATURE = "top temperature";
    static final String CONDENSING_TEMPERATURE = "condensing temperature";
    static final String SUCTION_PRESSURE = "suction pressure";
    static final String STEAM_PRESSURE = "steam pressure";

    /** Well past any limit that a case can set, and short of where the fits of the properties turn over. */
    private static final double MOST_SALINITY = 0.45;

    static String preheaterArea(int position) {
        return "preheater area " + position;
    }

    static String[] results(int effects) {
        return Stream.concat(
                        Stream.of(
                                HEAT,
                                STEAM,
                                ENTRAINED,
                                EFFECT_AREA,
                                CONDENSER_AREA,
                                CONDENSER_HEAT,
                                REJECTED_HEAT,
                                COOLING_WATER,
                                TOP_TEMPERATURE,
                                CONDENSING_TEMPERATURE,
                                SUCTION_PRESSURE,
                                STEAM_PRESSURE),
                        IntStream.range(0, effects - 1).mapToObj(MedProcedure::preheaterArea))
                .toArray(String[]::new);
    }

    @Override
    public void run(Calculation run) {
        WaterStream water = run.inlet("feed");
        StreamExpr feed = StreamExpr.of(run.medium(), water);
        FeedSplit split = FeedSplit.of(feed, run.settings());
        TrainSpec spec = new TrainSpec(
                (int) run.number(MedSettings.EFFECTS),
                water.temperatureK() - ZERO_CELSIUS_K,
                feed.tds().value(),
                split.distilled().value(),
                celsius(run, MedSettings.STEAM_TEMPERATURE),
                celsius(run, MedSettings.LAST_TEMPERATURE),
                run.number(MedSettings.APPROACH),
                run.number(MedSettings.VAPOUR_LOSS));
        TrainResult result = solve(feed, spec);
        if (result instanceof TrainResult.Solved solved) {
            report(run, split, solved.train());
        } else if (result instanceof TrainResult.Impossible impossible) {
            run.fail(impossible.reason());
        }
    }

    private TrainResult solve(StreamExpr feed, TrainSpec spec) {
        if (spec.distilled() <= 0) {
            return new TrainResult.Impossible("there is nothing to distil: the feed is already "
                    + Quantity.of(1 - spec.distilled(), "").rounded(3)
                    + " times as strong as the target for the brine");
        }
        if (spec.distilled() >= 1) {
            return new TrainResult.Impossible("the feed has none of the salt that the brine's target is about");
        }
        if (spec.brineSalinity() > MOST_SALINITY) {
            return new TrainResult.Impossible("the brine would hold "
                    + Quantity.of(1000 * spec.brineSalinity(), "g/kg").rounded(4)
                    + " of dissolved solids, far beyond saturation; distil less");
        }
        if (spec.steamC() <= spec.lastC()) {
            return new TrainResult.Impossible(String.format(
                    Locale.ROOT,
                    "the steam, at %.1f C, must be hotter than the last effect, at %.1f C",
                    spec.steamC(),
                    spec.lastC()));
        }
        return TrainSolver.solve(spec, new PropertyTable(feed, spec, seawaterFit));
    }

    private void report(Calculation run, FeedSplit split, EffectTrain train) {
        TrainSpec spec = train.spec();
        PropertyTable properties = train.properties();
        Effect last = train.last();
        double coolingC = celsius(run, MedSettings.COOLING_TEMPERATURE);
        double warmedC = last.condensingC() - spec.approachK();
        if (warmedC <= coolingC) {
            run.fail(String.format(
                    Locale.ROOT,
                    "cooling water at %.1f C cannot condense the last vapour, at %.1f C, with an approach of %.1f K; raise last_temperature",
                    coolingC,
                    last.condensingC(),
                    spec.approachK()));
            return;
        }
        SteamSupply supply = heating.apply(train, run);
        double condensed = last.vapourHeat() * (1 - supply.entrained() / train.lastVapour());
        double rejected = condensed - last.preheat();
        double coolerArea = HeatTransfer.condensingArea(rejected, last.condensingC(), coolingC, warmedC);
        run.result(HEAT, supply.heat());
        run.result(STEAM, supply.steam());
        run.result(ENTRAINED, supply.entrained());
        run.result(EFFECT_AREA, train.effectArea());
        run.result(CONDENSER_AREA, train.preheaterArea(spec.effects() - 1) + coolerArea);
        run.result(CONDENSER_HEAT, condensed);
        run.result(REJECTED_HEAT, rejected);
        run.result(COOLING_WATER, rejected / (properties.feedEnthalpy(warmedC) - properties.feedEnthalpy(coolingC)));
        run.result(TOP_TEMPERATURE, train.first().brineC() + ZERO_CELSIUS_K);
        run.result(CONDENSING_TEMPERATURE, last.condensingC() + ZERO_CELSIUS_K);
        run.result(SUCTION_PRESSURE, supply.suctionPa());
        run.result(STEAM_PRESSURE, supply.deliveryPa());
        for (int i = 0; i < spec.effects() - 1; i++) {
            run.result(preheaterArea(i), train.preheaterArea(i));
        }
        run.profile("effects", () -> train.profile(split.feed().flow().value()));
        run.outlet("brine", numbers(split.brine(), spec.lastC()));
        run.outlet("distillate", numbers(split.distillate(), distillateC(train, supply)));
    }

    /** Entrained vapour condenses in the first effect, and joins the rest of the distillate at that temperature. */
    private static double distillateC(EffectTrain train, SteamSupply supply) {
        double hotShare = supply.entrained() / train.spec().distilled();
        PropertyTable properties = train.properties();
        return properties.waterCelsius(
                hotShare * properties.waterEnthalpy(train.spec().steamC())
                        + (1 - hotShare) * properties.waterEnthalpy(train.last().condensingC()));
    }

    private static double celsius(Calculation run, Setting temperature) {
        return run.number(temperature) - ZERO_CELSIUS_K;
    }

    private static WaterStream numbers(StreamExpr stream, double celsius) {
        return stream.withTemperature(Expr.of(celsius + ZERO_CELSIUS_K)).value();
    }
}
