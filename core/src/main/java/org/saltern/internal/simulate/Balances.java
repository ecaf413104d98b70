package org.saltern.internal.simulate;

import java.util.stream.Stream;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.solve.Superstructure;
import org.saltern.water.Medium;
import org.saltern.water.WaterStream;

/** Checks conservation over each unit, from the pipes as they are reported. */
final class Balances {
    /** A species that is less than this share of a unit's flow is compared with that share, not with itself. */
    private static final double TRACE = 1e-12;

    private final Flowsheet flowsheet;
    private final Readings readings;
    private final Medium medium;

    Balances(Flowsheet flowsheet, Readings readings) {
        this.flowsheet = flowsheet;
        this.readings = readings;
        medium = flowsheet.plant().medium();
    }

    /** The largest relative imbalance of the flow or of any species. */
    double largestError() {
        return flowsheet.units().stream().mapToDouble(this::error).max().orElse(0);
    }

    private double error(UnitBuilder unit) {
        Superstructure structure = flowsheet.plant().structure();
        Superstructure.Unit ports = structure.units().get(unit.index());
        double[] in = carried(ports.inlets().stream().map(structure.inlets()::get));
        double[] out = carried(ports.outlets().stream().map(structure.outlets()::get));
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
                    Math.max(Math.abs(in[k]), Math.abs(out[k])),
                    TRACE * Math.max(in[0], flowsheet.plant().typicalFlowKgPerS()));
            largest = Math.max(largest, Math.abs(in[k] - out[k]) / size);
        }
        return largest;
    }

    /** The flow, then the load of each species. */
    private double[] carried(Stream<Superstructure.Port> ports) {
        double[] total = new double[1 + medium.size()];
        ports.flatMap(port -> flowsheet.streams().openPipes(port).stream()).forEach(pipe -> {
            WaterStream water = readings.of(flowsheet.streams().pipe(pipe));
            total[0] += water.flowKgPerS();
            for (int i = 0; i < medium.size(); i++) {
                total[1 + i] += water.loadKgPerS(medium.species().get(i).name());
            }
        });
        return total;
    }
}
