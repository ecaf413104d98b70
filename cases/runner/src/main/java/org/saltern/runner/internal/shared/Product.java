package org.saltern.runner.internal.shared;

import java.util.List;
import java.util.Optional;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;

/** The water that figures per m3 refer to. */
public record Product(String name, double m3PerS, double m3PerYear) {
    /** The sink that the objective is per m3 of, or else all product sinks together. */
    public static Optional<Product> of(PlantResult plant) {
        List<TerminalResult> flowing = plant.sinks().stream()
                .filter(sink -> sink.volumeFlowM3PerS() > 0)
                .toList();
        List<TerminalResult> products =
                flowing.stream().filter(sink -> sink.role().equals("product")).toList();
        List<TerminalResult> priced = flowing.stream()
                .filter(sink -> plant.objectiveProducts().contains(sink.name()))
                .toList();
        List<TerminalResult> basis = priced.isEmpty() ? products : priced;
        if (basis.isEmpty()) {
            return Optional.empty();
        }
        double m3PerS =
                basis.stream().mapToDouble(TerminalResult::volumeFlowM3PerS).sum();
        return Optional.of(new Product(
                basis.size() == 1 ? basis.get(0).name() : "all products",
                m3PerS,
                m3PerS * plant.operatingSecondsPerYear()));
    }
}
