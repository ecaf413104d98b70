package org.saltern.result;

import java.util.List;
import java.util.Optional;
import org.saltern.quantity.Quantity;

/**
 * The numbers of a simulated plant.
 *
 * @param objectiveProducts the sink or the solids that the objective is a cost per amount of, if it is one
 * @param costs they add up to the annual cost
 * @param unpriced real costs that the case leaves out, in words
 * @param netPowerW all electric power drawn, less what is recovered
 * @param balanceError the largest relative imbalance of water or any species over any unit
 */
public record PlantResult(
        Quantity objective,
        List<String> objectiveProducts,
        List<UnitResult> units,
        List<UnitResult> costModels,
        List<PipeResult> streams,
        List<TerminalResult> sources,
        List<TerminalResult> sinks,
        List<CostLine> costs,
        List<EnergyLine> energy,
        List<LimitResult> limits,
        List<String> unpriced,
        double netPowerW,
        double operatingSecondsPerYear,
        double balanceError) {
    public PlantResult {
        objectiveProducts = List.copyOf(objectiveProducts);
        units = List.copyOf(units);
        costModels = List.copyOf(costModels);
        streams = List.copyOf(streams);
        sources = List.copyOf(sources);
        sinks = List.copyOf(sinks);
        costs = List.copyOf(costs);
        energy = List.copyOf(energy);
        limits = List.copyOf(limits);
        unpriced = List.copyOf(unpriced);
    }

    public double annualCostUsd() {
        return costs.stream().mapToDouble(CostLine::usdPerYear).sum();
    }

    public Optional<UnitResult> unit(String name) {
        return units.stream().filter(unit -> unit.name().equals(name)).findFirst();
    }

    public Optional<TerminalResult> source(String name) {
        return sources.stream().filter(source -> source.name().equals(name)).findFirst();
    }

    public Optional<TerminalResult> sink(String name) {
        return sinks.stream().filter(sink -> sink.name().equals(name)).findFirst();
    }
}
