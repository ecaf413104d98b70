package com.example.dcmd;

import static com.example.dcmd.DcmdSettings.APPROACH;
import static com.example.dcmd.DcmdSettings.COLD;
import static com.example.dcmd.DcmdSettings.CONDUCTANCE;
import static com.example.dcmd.DcmdSettings.EXCHANGER_APPROACH;
import static com.example.dcmd.DcmdSettings.EXCHANGER_COEFFICIENT;
import static com.example.dcmd.DcmdSettings.EXCHANGER_PRICE;
import static com.example.dcmd.DcmdSettings.FILM;
import static com.example.dcmd.DcmdSettings.HOT;
import static com.example.dcmd.DcmdSettings.INSTALLATION;
import static com.example.dcmd.DcmdSettings.MAX_BRINE_TDS;
import static com.example.dcmd.DcmdSettings.MEMBRANE_PRICE;
import static com.example.dcmd.DcmdSettings.PERMEANCE;
import static com.example.dcmd.DcmdSettings.PRESSURE_DROP;
import static com.example.dcmd.DcmdSettings.PUMP_EFFICIENCY;
import static com.example.dcmd.DcmdSettings.RECOVERY;
import static com.example.dcmd.DcmdSettings.REPLACEMENT;

import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * One stage of direct-contact membrane distillation. Brine and distillate circulate at equal rates and in opposite
 * directions, and the warmed distillate preheats the brine. The README has the equations and their sources.
 */
public final class Dcmd implements UnitType {
    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "dcmd",
                    "Direct-contact membrane distillation, driven by low-grade heat",
                    "After WaterTAP's MembraneDistillation0D and its single-stage flowsheet")
            .withInlet("feed", Role.RAW, Role.USED, Role.BRINE, Role.SOFTENED)
            .withOutlet("distillate", Role.DISTILLATE)
            .withOutlet("brine", Role.BRINE)
            .withSettings(DcmdSettings.ALL.toArray(Setting[]::new));

    // Not Tag.MEMBRANE_AREA, which a cost model for RO plants would take over and treat as RO membrane.
    private static final Tag AREA = Tag.of("distillation membrane area", "m2");
    private static final Tag EXCHANGER_AREA = Tag.of("heat exchanger area", "m2");

    private static final Measure FLUX = Measure.of("kg/(m2 h)");
    private static final Measure KELVIN = Measure.of("K");
    private static final Measure HEAT_PER_MASS = Measure.of("kWh/t");

    // Assumed: a flux below which no plant would be built.
    private static final double LEAST_FLUX = FLUX.toSi(0.5);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr feed = unit.inlet("feed");
        Expr distilled = feed.waterFraction().times(settings.number(RECOVERY));
        StreamExpr distillate = feed.withFlow(feed.flow().times(distilled)).withFractions(i -> Expr.ZERO);
        StreamExpr brine = feed.portion(feed.waterFraction().minus(distilled), feed::fraction);
        unit.outlet("distillate", distillate);
        unit.outlet("brine", brine);
        unit.atMost("brine TDS", brine.tds(), settings.number(MAX_BRINE_TDS), MAX_BRINE_TDS.unit());
        unit.usesThermalProperties("brine", brine.withTemperature(settings.number(HOT)));

        Membrane.Flux flux = meanFlux(unit, brine);
        // The floor keeps the area finite where a search strays past the limit.
        Expr areaM2 = distillate.flow().over(flux.kgPerS().max(LEAST_FLUX / 2));
        Expr membraneUsd = areaM2.times(settings.number(MEMBRANE_PRICE));
        unit.quantity("membrane_area", AREA, areaM2)
                .capital("membranes", membraneUsd.times(settings.number(INSTALLATION)))
                .yearly("membrane replacement", membraneUsd.times(settings.number(REPLACEMENT)));

        Expr heatW = loops(unit, distillate, areaM2.times(flux.watts()));
        unit.result("heat_per_distillate", heatW.over(distillate.flow()), HEAT_PER_MASS);
        unit.unpriced("pumps, heater, cooler and cooling water");
    }

    /** The mean of the two ends of a module. The loop is so much larger than the feed that it is all as salty as the brine. */
    private static Membrane.Flux meanFlux(UnitModel unit, StreamExpr brine) {
        Settings settings = unit.settings();
        Membrane membrane =
                new Membrane(settings.number(PERMEANCE), settings.number(CONDUCTANCE), settings.number(FILM));
        Expr approach = settings.number(APPROACH);
        Membrane.Flux hotEnd = membrane.at(brine, settings.number(HOT).minus(approach.over(2)), approach);
        Membrane.Flux coldEnd = membrane.at(brine, settings.number(COLD).plus(approach.over(2)), approach);
        Membrane.Flux mean = hotEnd.meanWith(coldEnd);
        unit.atLeast("flux at the cold end", coldEnd.kgPerS(), Expr.ZERO, FLUX);
        unit.atLeast("mean flux", mean.kgPerS(), Expr.of(LEAST_FLUX), FLUX);
        unit.result("flux", mean.kgPerS(), FLUX);
        return mean;
    }

    /** Sizes the loops that carry this much heat through the membranes, and gives the duty of the heater. */
    private static Expr loops(UnitModel unit, StreamExpr distillate, Expr throughMembranesW) {
        Settings settings = unit.settings();
        Expr exchangerApproach = settings.number(EXCHANGER_APPROACH);
        Expr fall = settings.number(HOT).minus(settings.number(COLD)).minus(settings.number(APPROACH));
        Expr heaterRise = settings.number(APPROACH).plus(exchangerApproach);
        unit.atMost("temperature rise in the heater", heaterRise, fall, KELVIN);

        // The heater's rise is at least 2 K, so this floor too acts only past a limit.
        Expr wattsPerKelvin = throughMembranesW.over(fall.max(1));
        Expr heatW = wattsPerKelvin.times(heaterRise);
        Expr exchangerM2 = wattsPerKelvin
                .times(fall.minus(heaterRise))
                .over(settings.number(EXCHANGER_COEFFICIENT).times(exchangerApproach));
        // A cubic metre of brine holds nearly as much heat as one of water.
        StreamExpr water = distillate.withTemperature(
                settings.number(HOT).plus(settings.number(COLD)).over(2));
        Expr loopM3PerS = wattsPerKelvin.over(
                unit.medium().fluid().heatCapacityJPerKgK(water).times(water.density()));

        unit.quantity("heat", Tag.HEAT, heatW);
        unit.quantity(
                "power",
                Tag.POWER,
                loopM3PerS.times(2).times(settings.number(PRESSURE_DROP)).over(settings.number(PUMP_EFFICIENCY)));
        unit.quantity("exchanger_area", EXCHANGER_AREA, exchangerM2)
                .capital(
                        "heat exchanger",
                        exchangerM2.times(settings.number(EXCHANGER_PRICE)).times(settings.number(INSTALLATION)));
        return heatW;
    }
}
