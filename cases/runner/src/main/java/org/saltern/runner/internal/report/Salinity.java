package org.saltern.runner.internal.report;

import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;
import org.saltern.water.WaterStream;

/** The one concentration that a plant's waters are known by. A plant may have only contaminants such as COD. */
record Salinity(boolean isTds) {
    static Salinity of(PlantResult plant) {
        return new Salinity(plant.streams().stream().anyMatch(pipe -> pipe.tds() > 0)
                || plant.streams().stream()
                        .allMatch(pipe -> pipe.water().fractions().isEmpty()));
    }

    String name() {
        return isTds ? "TDS" : "Solutes";
    }

    double of(PipeResult pipe) {
        return isTds ? pipe.tds() : solutes(pipe.water());
    }

    double of(TerminalResult terminal) {
        return isTds ? terminal.tds() : solutes(terminal.water());
    }

    private static double solutes(WaterStream water) {
        return water.fractions().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
