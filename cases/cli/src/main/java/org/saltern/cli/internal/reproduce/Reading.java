package org.saltern.cli.internal.reproduce;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.CostLine;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.water.Species;
import org.saltern.water.WaterStream;

/** A way to take one number from a design. */
interface Reading {
    double si(PlantResult plant);

    /** Reads the {@code read} key of a figure, whose forms docs/validation.md lists. */
    static Reading parse(PublicationNode node) {
        return switch (node.value() instanceof Value.Scalar word ? word.text() : "") {
            case "objective" -> plant -> plant.objective().si();
            case "investment" -> PlantResult::investmentUsd;
            case "specific_energy" -> plant -> plant.specificEnergyJPerM3().orElse(Double.NaN);
            default -> parseMap(node);
        };
    }

    private static Reading parseMap(PublicationNode node) {
        if (node.find("unit").isPresent()) {
            node.allowing("unit", "value");
            return new OfUnit(node.textOf("unit"), node.get("value").text());
        }
        if (node.find("pipes").isPresent()) {
            PublicationNode ends = node.allowing("pipes", "value").get("pipes").allowing("from", "to");
            return new OfPipes(
                    ends.textsOf("from"), ends.textsOf("to"), node.get("value").text());
        }
        node.allowing("costs", "income", "per_m3_of");
        boolean income = node.find("income").isPresent();
        PublicationNode lines = node.get(income ? "income" : "costs").allowing("owner", "name", "tag", "kind");
        List<CostLine.Kind> kinds = lines.textsOf("kind").stream()
                .map(kind -> CostLine.Kind.valueOf(kind.toUpperCase(Locale.ROOT)))
                .toList();
        return new Costs(
                lines.textsOf("owner"),
                lines.textsOf("name"),
                lines.textsOf("tag"),
                kinds,
                income,
                node.textOf("per_m3_of"));
    }

    /** An empty list of choices admits everything. */
    private static <T> boolean admits(List<T> choices, T value) {
        return choices.isEmpty() || choices.contains(value);
    }

    /** A result or setting of a unit or cost model; zero if the design leaves the unit out. */
    record OfUnit(String unit, String value) implements Reading {
        @Override
        public double si(PlantResult plant) {
            return Stream.concat(plant.units().stream(), plant.costModels().stream())
                    .filter(candidate -> candidate.name().equals(unit))
                    .mapToDouble(this::valueOf)
                    .sum();
        }

        private double valueOf(UnitResult found) {
            Object given = found.results().containsKey(value)
                    ? found.results().get(value)
                    : found.settings().get(value);
            if (given instanceof Quantity quantity) {
                return quantity.si();
            }
            throw new IllegalStateException(unit + " has no number called " + value);
        }
    }

    /**
     * The mix of the pipes between some outlets and inlets.
     *
     * @param value {@code flow} by volume, {@code mass_flow}, a species, or {@code TDS} for the sum of all species;
     *     a species is a mass fraction, unless {@code per m3} or {@code per kgw} follows it
     */
    record OfPipes(List<String> from, List<String> to, String value) implements Reading {
        @Override
        public double si(PlantResult plant) {
            List<PipeResult> pipes = plant.streams().stream()
                    .filter(pipe -> admits(from, pipe.from()) && admits(to, pipe.to()))
                    .toList();
            double kgPerS = Numbers.sum(pipes, pipe -> pipe.water().flowKgPerS());
            if (value.endsWith(" per m3") || value.endsWith(" per kgw")) {
                String species = value.substring(0, value.indexOf(' '));
                double perKg = value.endsWith("m3")
                        ? new OfPipes(from, to, "flow").si(plant) / kgPerS
                        : 1 - new OfPipes(from, to, Species.TDS).si(plant);
                return new OfPipes(from, to, species).si(plant) / perKg;
            }
            return switch (value) {
                case "flow" -> Numbers.sum(pipes, PipeResult::volumeFlowM3PerS);
                case "mass_flow" -> kgPerS;
                default -> kgPerS == 0 ? 0 : Numbers.sum(pipes, pipe -> loadKgPerS(pipe.water())) / kgPerS;
            };
        }

        private double loadKgPerS(WaterStream water) {
            return value.equals(Species.TDS)
                    ? Numbers.sum(water.fractions().keySet(), water::loadKgPerS)
                    : water.loadKgPerS(value);
        }
    }

    /**
     * The sum of the cost lines that match.
     *
     * @param income whether revenue counts as positive, and cost as negative
     * @param perM3Of the sink by whose volume to divide; empty for a cost per time
     */
    record Costs(
            List<String> owners,
            List<String> names,
            List<String> tags,
            List<CostLine.Kind> kinds,
            boolean income,
            String perM3Of)
            implements Reading {
        private static final Measure USD_PER_YEAR = Measure.of("USD/y");

        @Override
        public double si(PlantResult plant) {
            double usdPerYear = plant.costs().stream()
                    .filter(line -> admits(owners, line.owner()) && admits(names, line.name()))
                    .filter(line -> admits(tags, line.tag()) && admits(kinds, line.kind()))
                    .mapToDouble(line -> income ? -line.usdPerYear() : line.usdPerYear())
                    .sum();
            return perM3Of.isEmpty()
                    ? USD_PER_YEAR.toSi(usdPerYear)
                    : usdPerYear
                            / (plant.sink(perM3Of).orElseThrow().volumeFlowM3PerS() * plant.operatingSecondsPerYear());
        }
    }
}
