package org.saltern.thermal.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.saltern.cost.Equipment;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Settings;
import org.saltern.unit.Calculation;
import org.saltern.unit.UnitModel;
import org.saltern.water.Fluid;

/** The results, limits and costs that both kinds of MED have. One instance serves one building of one model. */
final class MedModel {
    private static final Measure CELSIUS = Measure.of("C");
    private static final Measure G_PER_KG = Measure.of("g/kg");
    private static final Measure KG_PER_S = Measure.of("kg/s");
    private static final Measure KILOWATTS = Measure.of("kW");
    private static final Tag AREA = Tag.of("heat transfer area", "m2");

    /** A fixed-tube exchanger, by its area in m2 (Turton et al., Table A.1). */
    private static final Equipment EXCHANGER = new Equipment(4.3247, -0.3030, 0.1634, 10, 1000);

    /** A smaller preheater, in m2, is one that a warm feed passes by. */
    private static final double NO_AREA = 1e-9;

    /** Where the seawater fit of the boiling-point rise ends. */
    private static final double MOST_FITTED_SALINITY = 0.12;

    private final UnitModel unit;
    private final Settings settings;
    private final FeedSplit split;
    private final int effects;
    private final boolean seawaterFit;
    private final Map<String, Expr> solved;

    MedModel(UnitModel unit, BiFunction<EffectTrain, Calculation, SteamSupply> heating) {
        this.unit = unit;
        settings = unit.settings();
        if (settings.has(MedSettings.BRINE_NACL) && unit.medium().indexOf("Na") < 0) {
            throw settings.refuse(MedSettings.BRINE_NACL, "no water of the case lists Na; give brine_tds instead");
        }
        Fluid fluid = unit.medium().fluid();
        // Van 't Hoff's law is too crude for the brine of a MED, so the ideal fluid is asked only if the case says so.
        seawaterFit = settings.has(MedSettings.BOILING_POINT_RISE)
                ? settings.text(MedSettings.BOILING_POINT_RISE).equals(MedSettings.SEAWATER_FIT)
                : !fluid.solutesAddMass();
        if (seawaterFit && fluid.solutesAddMass()) {
            unit.warn("takes its boiling-point rise from the fit '" + MedSettings.SEAWATER_FIT
                    + "', and not from the fluid '" + fluid.id() + "'");
        }
        split = FeedSplit.of(unit.inlet("feed"), settings);
        effects = (int) settings.constant(MedSettings.EFFECTS);
        solved = unit.procedure(new MedProcedure(heating, seawaterFit), MedProcedure.results(effects));
    }

    /** A result of the {@link MedProcedure}, for a kg/s of feed. */
    Expr solved(String name) {
        return Objects.requireNonNull(solved.get(name));
    }

    /** The same for the whole feed. */
    Expr total(String name) {
        return solved(name).times(split.feed().flow());
    }

    void write() {
        report();
        limit();
        price();
    }

    private void report() {
        if (!settings.has(MedSettings.RECOVERY)) {
            unit.result("recovery", split.recovery(), Measure.NONE);
        }
        unit.quantity("heat", Tag.HEAT, total(MedProcedure.HEAT));
        unit.result("gain_output_ratio", split.distilled().over(solved(MedProcedure.STEAM)), Measure.NONE);
        Expr heatJPerKg = solved(MedProcedure.HEAT).over(split.distilled());
        unit.result("specific_heat", heatJPerKg.times(split.distillate().density()), Measure.of("kWh/m3"));
        unit.result("steam", total(MedProcedure.STEAM), KG_PER_S);
        unit.result("top_temperature", solved(MedProcedure.TOP_TEMPERATURE), CELSIUS);
        unit.result("effect_area", total(MedProcedure.EFFECT_AREA), AREA.shownIn());
        unit.result("condenser_area", total(MedProcedure.CONDENSER_AREA), AREA.shownIn());
        unit.result("condenser_heat", total(MedProcedure.CONDENSER_HEAT), KILOWATTS);
        unit.result("rejected_heat", total(MedProcedure.REJECTED_HEAT), KILOWATTS);
        unit.result("cooling_water", total(MedProcedure.COOLING_WATER), KG_PER_S);
    }

    private void limit() {
        Expr brineTds = split.brine().tds();
        unit.atMost("brine TDS", brineTds, settings.number(MedSettings.MAX_BRINE_TDS), G_PER_KG);
        // Below zero, the last vapour is too little to bring the feed to its approach.
        unit.atLeast("cooling water per feed", solved(MedProcedure.COOLING_WATER), Expr.ZERO, Measure.NONE);
        if (seawaterFit) {
            unit.validWithin("brine TDS", brineTds, 0, MOST_FITTED_SALINITY, G_PER_KG);
        } else {
            for (Fluid.Validity range : unit.medium().fluid().validities(split.brine())) {
                unit.validWithin(
                        "brine " + range.name(), range.valueSi(), range.leastSi(), range.mostSi(), range.shownIn());
            }
        }
        Expr top = solved(MedProcedure.TOP_TEMPERATURE);
        Expr condensing = solved(MedProcedure.CONDENSING_TEMPERATURE);
        unit.usesThermalProperties("feed", split.feed());
        unit.usesThermalProperties("brine", split.brine().withTemperature(top));
        unit.validWithin("top brine temperature", top, 0, HeatTransfer.HOTTEST_K, CELSIUS);
        unit.validWithin(
                "condenser temperature", condensing, HeatTransfer.COLDEST_K, Double.POSITIVE_INFINITY, CELSIUS);
    }

    private void price() {
        List<Expr> preheaterAreas = IntStream.range(0, effects - 1)
                .mapToObj(i -> total(MedProcedure.preheaterArea(i)))
                .toList();
        Expr effectArea = total(MedProcedure.EFFECT_AREA);
        Expr condenserArea = total(MedProcedure.CONDENSER_AREA);
        Expr evaporators = exchanger(effectArea).times(effects);
        Expr preheaters = Expr.sum(preheaterAreas.stream()
                .map(area -> area.ifBelow(NO_AREA, Expr.ZERO, exchanger(area)))
                .toList());
        Expr condenser = exchanger(condenserArea);
        Expr life = settings.number(MedSettings.LIFE);
        Expr allAreas = effectArea.times(effects).plus(Expr.sum(preheaterAreas)).plus(condenserArea);
        Expr investment = evaporators.plus(preheaters).plus(condenser);
        unit.quantity("area", AREA, allAreas)
                .capital("effects", evaporators, life)
                .capital("preheaters", preheaters, life)
                .capital("condenser", condenser, life)
                .yearly("upkeep", investment.times(settings.number(MedSettings.UPKEEP)));
        Expr m3PerS = split.distillate().volumeFlow();
        unit.quantity("capacity", Tag.CAPACITY, m3PerS)
                .operating("running cost", m3PerS.times(settings.number(MedSettings.RUNNING_COST)));
        unit.quantity("power", Tag.POWER, m3PerS.times(settings.number(MedSettings.POWER)));
        unit.unpriced("flash boxes, pumps and cooling water");
    }

    private Expr exchanger(Expr area) {
        Expr bareModuleFactor =
                settings.number(MedSettings.MATERIAL_FACTOR).times(1.66).plus(1.63);
        return settings.flag(MedSettings.WHOLE_EXCHANGERS)
                ? EXCHANGER.investmentUsd(area, bareModuleFactor, unit.economics())
                : EXCHANGER.steplessInvestmentUsd(area, bareModuleFactor, unit.economics());
    }
}
