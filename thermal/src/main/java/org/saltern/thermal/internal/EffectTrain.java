package org.saltern.thermal.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;

/**
 * A solved forward-feed train, for a kg/s of feed.
 *
 * @param effectArea in m2; all effects have the same
 */
record EffectTrain(TrainSpec spec, PropertyTable properties, List<Effect> effects, double effectArea) {
    Effect first() {
        return effects.get(0);
    }

    Effect last() {
        return effects.get(effects.size() - 1);
    }

    /** In m2, by position from 0. That of the last effect is the part of the condenser which warms the feed. */
    double preheaterArea(int position) {
        Effect effect = effects.get(position);
        double inC = position + 1 < effects.size() ? effects.get(position + 1).preheatedC() : spec.feedC();
        return HeatTransfer.condensingArea(effect.preheat(), effect.condensingC(), inC, effect.preheatedC());
    }

    /** In kg/s: all that the last effect and its flash box give off. */
    double lastVapour() {
        return last().vapour() + last().flashVapour();
    }

    Profile<Double> profile(double feedKgPerS) {
        Measure celsius = Measure.of("C");
        Measure kgPerS = Measure.of("kg/s");
        List<Double> preheaterAreas = IntStream.range(0, effects.size())
                .mapToObj(i -> i + 1 < effects.size() ? feedKgPerS * preheaterArea(i) : 0)
                .toList();
        List<Double> numbers =
                Stream.iterate(1.0, n -> n + 1).limit(effects.size()).toList();
        List<Double> pressures = each(one -> properties.vapourPressurePa(one.condensingC() + spec.vapourLossK()));
        return Profile.along("effect", Measure.NONE, numbers)
                .with("brine_temperature", celsius, each(one -> celsius.toSi(one.brineC())))
                .with("condensing_temperature", celsius, each(one -> celsius.toSi(one.condensingC())))
                .with("feed_temperature", celsius, each(one -> celsius.toSi(one.preheatedC())))
                .with("pressure", Measure.of("kPa"), pressures)
                .with("brine_tds", Measure.of("g/kg"), each(Effect::salinity))
                .with("vapour", kgPerS, each(one -> feedKgPerS * one.vapour()))
                .with("flash_vapour", kgPerS, each(one -> feedKgPerS * one.flashVapour()))
                .with("heat", Measure.of("kW"), each(one -> feedKgPerS * one.heat()))
                .with("preheater_area", Measure.of("m2"), preheaterAreas);
    }

    private List<Double> each(Function<Effect, Double> value) {
        return effects.stream().map(value).toList();
    }
}
