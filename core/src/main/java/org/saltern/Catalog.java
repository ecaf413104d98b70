package org.saltern;

import java.util.List;
import org.saltern.cost.CostModel;
import org.saltern.input.AnalysisReader;
import org.saltern.solve.Solver;
import org.saltern.unit.UnitType;
import org.saltern.water.Fluid;

/** The plugins that were found, each list in order of id. */
public record Catalog(
        List<UnitType> units,
        List<CostModel> costModels,
        List<Fluid> fluids,
        List<Solver> solvers,
        List<AnalysisReader> analysisReaders) {
    public Catalog {
        units = List.copyOf(units);
        costModels = List.copyOf(costModels);
        fluids = List.copyOf(fluids);
        solvers = List.copyOf(solvers);
        analysisReaders = List.copyOf(analysisReaders);
    }
}
