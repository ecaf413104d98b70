package org.saltern.internal.simulate;

import java.util.stream.Stream;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.plant.Plant;
import org.saltern.solve.Superstructure;
import org.saltern.water.Medium;
import org.saltern.water.WaterStream;

/** Checks conservation over each unit, from the pipes as they are reported. */
record Balances(Flowsheet flowsheet, Readings readings) {
    /** A species that is less than this share of a unit's flow is compared with that share, not with itself. */
    private static final double TRACE = 1e-12;

    /** The largest relative imbalance of the flow or of any species. */
    double largestError() {
        return flowsheet.units().stream().mapToDouble(this::error).max().orElse(0);
    }

    private double error(UnitBuilder unit) {
        Plant plant = flowsheet.plant();
        Medium medium = plant.medium();
        Superstructure.Unit ports = plant.ports(unit.index());
        double[] in = carried(ports.inlets().stream().map(plant::inlet));
        double[] out = carried(ports.outlets().stream().map(plant::outlet));
        for (UnitBuilder.Transfer transfer : unit.transfers()) {
            double[] side = transfer.sign() > 0 ? in : out;
            side[0] += readings.of(transfer.water());
            transfer.solutes().forEach((species, load) -> {
                side[0] += medium.fluid().solutesAddMass() ? readings.of(load) : 0;
                // A species that the case lacks counts against the flow, so that it cannot vanish unseen.
                side[1 + medium.indexOf(species)] += readings.of(load);
            });
        }
        double largest = 0;
        for (int k = 0; k < in.length; k++) {
            double size = Math.max(
                    Math.max(Math.abs(in[k]), Math.abs(out[k])), TRACE * Math.max(in[0], plant.typicalFlowKgPerS()));
            largest = Math.max(largest, Math.abs(in[k] - out[k]) / size);
        }
        return largest;
    }

    /** The flow, then the load of each species. */
    private double[] carried(Stream<Superstructure.Port> ports) {
        Plant plant = flowsheet.plant();
        double[] total = new double[1 + plant.medium().size()];
        ports.flatMap(port -> flowsheet.streams().openPipes(port).stream()).forEach(pipe -> {
            WaterStream water = readings.of(flowsheet.streams().pipe(pipe));
            total[0] += water.flowKgPerS();
            for (int i = 0; i < plant.medium().size(); i++) {
                total[1 + i] += water.loadKgPerS(plant.speciesName(i));
            }
        });
        return total;
    }
}
