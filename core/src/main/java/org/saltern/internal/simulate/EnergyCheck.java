package org.saltern.internal.simulate;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.plant.Plant;
import org.saltern.quantity.Quantity;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/**
 * Tests that one unit makes no energy from nowhere, by the first and second laws. Both are inequalities, since a unit
 * may lose energy unseen. The allowances are assumed, and generous, so that a breach is never a matter of properties.
 */
final class EnergyCheck {
    /** Of the pressure terms: volumes are not quite additive. */
    private static final double VOLUME_ALLOWANCE = 0.02;

    /** Of the temperature terms: a unit has heat capacities of its own. */
    private static final double CAPACITY_ALLOWANCE = 0.1;

    /** Warming for which no cause is asked. */
    private static final double WARMING_ALLOWANCE_K = 0.1;

    /** A rise for which no cause is asked, about 1 cm of water. */
    private static final double PRESSURE_ALLOWANCE_PA = 100;

    /** Brines are not ideal solutions, and a unit may have an osmotic law of its own. */
    private static final double MIXING_FACTOR = 1.5;

    /** For each kg of solute added or removed. Quicklime that slakes and is neutralised gives about 3.5 MJ. */
    private static final double REACTION_J_PER_KG = 4e6;

    /** For each kg removed of what is no salt: the heat of burning a kg of oxygen demand. */
    private static final double FUEL_J_PER_KG = 14e6;

    /** The most work from published heat: Carnot's share for a source at about 300 C. */
    private static final double WORK_PER_HEAT = 0.5;

    /** The surroundings take heat at 10 C, or at the temperature of a stream that is colder. */
    private static final double SURROUNDINGS_K = 283.15;

    private static final double WATER_KG_PER_M3 = 1000;

    /** A stream at a port; the sign is 1 for an outlet and -1 for an inlet. */
    private record Port(int sign, WaterStream water, double m3PerS, double wattsPerKelvin) {}

    /** What the outlets have more than the inlets, and the error allowed in that, in W. */
    private record Gain(double watts, double allowance) {}

    private final Flowsheet flowsheet;
    private final Plant plant;
    private final Readings readings;
    private final UnitBuilder unit;
    private final List<Port> inlets;
    private final List<Port> outlets;

    EnergyCheck(Flowsheet flowsheet, Readings readings, UnitBuilder unit) {
        this.flowsheet = flowsheet;
        this.plant = flowsheet.plant();
        this.readings = readings;
        this.unit = unit;
        inlets = flowing(-1, unit.inlets());
        outlets = flowing(1, unit.outlets());
    }

    private List<Port> flowing(int sign, Stream<StreamExpr> streams) {
        return streams.map(stream -> port(sign, stream))
                .filter(port -> port.m3PerS() > 0)
                .toList();
    }

    private Port port(int sign, StreamExpr stream) {
        WaterStream water = readings.of(stream);
        Expr capacity = plant.medium().fluid().heatCapacityJPerKgK(StreamExpr.of(plant.medium(), water));
        return new Port(sign, water, readings.of(stream.volumeFlow()), water.flowKgPerS() * capacity.value());
    }

    /** In words that follow the unit's name. */
    Optional<String> breach() {
        return unit.energyBilledButNotPublished()
                .map(energy ->
                        "it asks for the price of " + energy.name() + " but publishes no quantity under the tag '"
                                + energy.name() + "', so the plant's energy leaves out what it bills")
                .or(this::fromNowhere);
    }

    private Optional<String> fromNowhere() {
        double power = published(Tag.POWER) + published(Tag.PUMP_POWER) - published(Tag.RECOVERED_POWER);
        double heat = published(Tag.HEAT);
        double inletK = mean(inlets, Port::wattsPerKelvin, port -> port.water().temperatureK(), SURROUNDINGS_K);
        Gain pressure = pressureGain();
        Gain warmth = gain(port -> port.wattsPerKelvin() * (port.water().temperatureK() - inletK), CAPACITY_ALLOWANCE);
        Gain exergy = thermalExergyGain(inletK);
        double fuel = FUEL_J_PER_KG * transferred(true);
        double freeHeat =
                REACTION_J_PER_KG * transferred(false) + fuel + WARMING_ALLOWANCE_K * sum(inlets, Port::wattsPerKelvin);
        double pressureExcess = pressure.watts() - pressure.allowance();

        // Reactions may warm the water, and fuel may give power, but neither explains a rise in pressure.
        double thermalWork =
                exergy.watts() < 0 ? exergy.watts() : Math.max(0, exergy.watts() - exergy.allowance() - freeHeat);
        double workExcess = pressureExcess
                + thermalWork
                - (power < 0 ? Math.min(0, power + fuel) : power)
                - WORK_PER_HEAT * Math.max(0, heat);
        double energyExcess = pressureExcess + warmth.watts() - warmth.allowance() - freeHeat - power - heat;
        double excess = Math.max(workExcess, energyExcess);
        if (!(excess > 0 && excess > MIXING_FACTOR * Math.max(0, mixingWork(inlets) - mixingWork(outlets)))) {
            return Optional.empty();
        }
        return Optional.of("it makes energy from nowhere: its streams gain " + kilowatts(pressure.watts())
                + " as pressure and " + kilowatts(warmth.watts()) + " as heat"
                + (energyExcess > 0 || thermalWork <= 0 ? "" : ", with heat passing from cold to hot") + ", but it "
                + (power < 0 ? "gives out " : "draws ") + kilowatts(Math.abs(power)) + " of power and "
                + (heat < 0 ? "gives out " : "draws ") + kilowatts(Math.abs(heat)) + " of heat");
    }

    /** Against the mean pressure of the inlets, so that a high pressure that only passes through allows nothing. */
    private Gain pressureGain() {
        ToDoubleFunction<Port> gaugePa = port -> Math.max(0, port.water().pressurePa() - plant.ambientPa());
        double inletPa = mean(inlets, Port::m3PerS, gaugePa, 0);
        Gain gain = gain(port -> port.m3PerS() * (gaugePa.applyAsDouble(port) - inletPa), VOLUME_ALLOWANCE);
        double lostKgPerS = -gain(port -> port.water().flowKgPerS(), 0).watts();
        double leastM3PerS = 1e-6 * plant.typicalFlowKgPerS() / WATER_KG_PER_M3;
        return new Gain(
                gain.watts(),
                gain.allowance()
                        + Math.max(0, lostKgPerS) / WATER_KG_PER_M3 * inletPa
                        + PRESSURE_ALLOWANCE_PA * (sum(inlets, Port::m3PerS) + leastM3PerS));
    }

    /** The work that it would take to bring the streams to their temperatures. */
    private Gain thermalExergyGain(double inletK) {
        double sinkK = Stream.concat(inlets.stream(), outlets.stream())
                .mapToDouble(port -> port.water().temperatureK())
                .reduce(SURROUNDINGS_K, Math::min);
        return gain(
                port -> {
                    double kelvin = port.water().temperatureK();
                    return port.wattsPerKelvin() * (kelvin - inletK - sinkK * Math.log(kelvin / inletK));
                },
                CAPACITY_ALLOWANCE);
    }

    /** The free energy that mixing these streams would release, by van 't Hoff's law on their osmotic pressures. */
    private double mixingWork(List<Port> ports) {
        if (ports.size() < 2) {
            return 0;
        }
        ToDoubleFunction<Port> osmoticPa = port ->
                StreamExpr.of(plant.medium(), port.water()).osmoticPressure().value();
        double mixedPa = mean(ports, Port::m3PerS, osmoticPa, 0);
        return sum(ports, port -> {
            double pa = osmoticPa.applyAsDouble(port);
            return pa > 0 ? port.m3PerS() * pa * Math.log(pa / mixedPa) : 0;
        });
    }

    private double published(Tag tag) {
        return flowsheet.costBook().energy().stream()
                .filter(quantity ->
                        quantity.owner().equals(unit.name()) && quantity.tag().equals(tag))
                .mapToDouble(quantity -> readings.of(quantity.amount()))
                .sum();
    }

    /** The solutes that come or go other than by a port, in kg/s: all of them, or the removed ones that are no salt. */
    private double transferred(boolean fuelOnly) {
        double kgPerS = 0;
        for (UnitBuilder.Transfer transfer : unit.transfers()) {
            for (Species species : plant.medium().species()) {
                if (transfer.solutes().containsKey(species.name())
                        && (!fuelOnly || (transfer.sign() < 0 && !species.countsAsTds()))) {
                    kgPerS += Math.abs(readings.of(transfer.solutes().get(species.name())));
                }
            }
        }
        return kgPerS;
    }

    private Gain gain(ToDoubleFunction<Port> term, double allowedShare) {
        double net = 0;
        double size = 0;
        for (List<Port> side : List.of(inlets, outlets)) {
            for (Port port : side) {
                double one = term.applyAsDouble(port);
                net += port.sign() * one;
                size += Math.abs(one);
            }
        }
        return new Gain(net, allowedShare * size);
    }

    private static double sum(List<Port> ports, ToDoubleFunction<Port> term) {
        return ports.stream().mapToDouble(term).sum();
    }

    private static double mean(
            List<Port> ports, ToDoubleFunction<Port> weight, ToDoubleFunction<Port> value, double ofNone) {
        return ports.isEmpty()
                ? ofNone
                : sum(ports, port -> weight.applyAsDouble(port) * value.applyAsDouble(port)) / sum(ports, weight);
    }

    /** To the watt, so that round-off reads as zero. */
    private static String kilowatts(double watts) {
        return Quantity.of(Math.round(watts) / 1e3, "kW").rounded(4).toString();
    }
}
