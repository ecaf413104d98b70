package org.saltern.runner.internal.figures;

import java.util.Comparator;
import java.util.List;
import org.saltern.result.CostLine;
import org.saltern.result.PlantResult;

/** The cost lines of a plant, as the summary and the report rank and total them. */
public record Costs(PlantResult plant) {
    public List<CostLine> largestFirst() {
        return plant.costs().stream()
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.usdPerYear())))
                .toList();
    }

    public List<CostLine> largestFirst(CostLine.Kind kind) {
        return largestFirst().stream().filter(line -> line.kind() == kind).toList();
    }

    /** Costs plus revenue, which sets the decimals of a table even where they cancel. */
    public double turnoverUsd() {
        return Numbers.sum(plant.costs(), line -> Math.abs(line.usdPerYear()));
    }

    /** A line of the plant as a whole is shown without its owner. */
    public boolean isPlantWide(CostLine line) {
        return line.owner().isEmpty()
                || plant.costModels().stream().anyMatch(model -> model.name().equals(line.owner()));
    }

    public static boolean hasRevenue(List<CostLine> lines) {
        return lines.stream().anyMatch(line -> line.kind() == CostLine.Kind.REVENUE);
    }

    public static double usdPerYear(List<CostLine> lines) {
        return Numbers.sum(lines, CostLine::usdPerYear);
    }
}
