package org.saltern.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.saltern.quantity.Quantity;

/**
 * The numbers of a simulated plant.
 *
 * @param objectiveProducts the sink or the solids that the objective is a cost per amount of, if it is one
 * @param costs they add up to the annual cost
 * @param unpriced real costs that the case leaves out, in words
 * @param netPowerW all electric power that units, pipes and cost models draw, less what is recovered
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

    /** The sum of all capital lines. */
    @API(status = API.Status.EXPERIMENTAL)
    public double investmentUsd() {
        return costs.stream().mapToDouble(CostLine::investmentUsd).sum();
    }

    /** All heat that is taken in. It is never added to electric power. */
    @API(status = API.Status.EXPERIMENTAL)
    public double heatW() {
        return energy.stream()
                .filter(line -> line.kind() == EnergyLine.Kind.HEAT)
                .mapToDouble(EnergyLine::watts)
                .sum();
    }

    /** The sink that the objective is per m3 of, or else all product sinks together; empty if they get no water. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<Product> product() {
        List<TerminalResult> priced = flowingSinks(sink -> objectiveProducts.contains(sink.name()));
        List<TerminalResult> basis = priced.isEmpty() ? flowingSinks(hasRole("product")) : priced;
        if (basis.isEmpty()) {
            return Optional.empty();
        }
        double m3PerS = m3PerS(basis, sink -> true);
        return Optional.of(new Product(
                basis.size() == 1 ? basis.get(0).name() : "all products", m3PerS, m3PerS * operatingSecondsPerYear));
    }

    /** What the sources of the role {@code intake} give, or the fresh ones if the plant has none of those. */
    @API(status = API.Status.EXPERIMENTAL)
    public double intakeM3PerS() {
        return m3PerS(sources, hasRole(sources.stream().anyMatch(hasRole("intake")) ? "intake" : "fresh"));
    }

    /** What the sinks of the role {@code discharge} receive. */
    @API(status = API.Status.EXPERIMENTAL)
    public double dischargeM3PerS() {
        return m3PerS(sinks, hasRole("discharge"));
    }

    /** The volume of all products over that drawn from all sources; empty without a product. */
    @API(status = API.Status.EXPERIMENTAL)
    public OptionalDouble recovery() {
        double made = m3PerS(sinks, hasRole("product").or(sink -> objectiveProducts.contains(sink.name())));
        double drawn = m3PerS(sources, source -> true);
        return made > 0 && drawn > 0 ? OptionalDouble.of(made / drawn) : OptionalDouble.empty();
    }

    /** The net electric power over the flow of the {@link #product}. */
    @API(status = API.Status.EXPERIMENTAL)
    public OptionalDouble specificEnergyJPerM3() {
        return perProduct(netPowerW, Product::m3PerS);
    }

    /** The heat over the flow of the {@link #product}. */
    @API(status = API.Status.EXPERIMENTAL)
    public OptionalDouble specificHeatJPerM3() {
        return perProduct(heatW(), Product::m3PerS);
    }

    /** The annual cost, net of revenue, over a year's {@link #product}. */
    @API(status = API.Status.EXPERIMENTAL)
    public OptionalDouble costUsdPerM3() {
        return perProduct(annualCostUsd(), Product::m3PerYear);
    }

    private OptionalDouble perProduct(double amount, ToDoubleFunction<Product> volume) {
        return product().stream()
                .mapToDouble(product -> amount / volume.applyAsDouble(product))
                .findFirst();
    }

    private List<TerminalResult> flowingSinks(Predicate<TerminalResult> which) {
        return sinks.stream()
                .filter(which.and(sink -> sink.volumeFlowM3PerS() > 0))
                .toList();
    }

    private static Predicate<TerminalResult> hasRole(String role) {
        return terminal -> terminal.role().equals(role);
    }

    private static double m3PerS(List<TerminalResult> terminals, Predicate<TerminalResult> which) {
        return terminals.stream()
                .filter(which)
                .mapToDouble(TerminalResult::volumeFlowM3PerS)
                .sum();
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
