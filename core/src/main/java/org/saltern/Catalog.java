package org.saltern;

import java.util.List;
import org.saltern.cost.CostModel;
import org.saltern.input.AnalysisReader;
import org.saltern.input.StreamTableReader;
import org.saltern.lp.LpSolver;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.ModelFormat;
import org.saltern.solve.Solver;
import org.saltern.unit.UnitType;
import org.saltern.water.Chemistry;
import org.saltern.water.Fluid;
import org.saltern.water.SaltScreening;

/** The plugins that were found, each list in order of id. */
public record Catalog(
        List<UnitType> units,
        List<CostModel> costModels,
        List<Fluid> fluids,
        List<Solver> solvers,
        List<BoundingMethod> boundingMethods,
        List<LpSolver> lpSolvers,
        List<ModelFormat> modelFormats,
        List<AnalysisReader> analysisReaders,
        List<StreamTableReader> streamTableReaders,
        List<Chemistry> chemistries,
        List<SaltScreening> saltScreenings) {
    public Catalog {
        units = List.copyOf(units);
        costModels = List.copyOf(costModels);
        fluids = List.copyOf(fluids);
        solvers = List.copyOf(solvers);
        boundingMethods = List.copyOf(boundingMethods);
        lpSolvers = List.copyOf(lpSolvers);
        modelFormats = List.copyOf(modelFormats);
        analysisReaders = List.copyOf(analysisReaders);
        streamTableReaders = List.copyOf(streamTableReaders);
        chemistries = List.copyOf(chemistries);
        saltScreenings = List.copyOf(saltScreenings);
    }
}
