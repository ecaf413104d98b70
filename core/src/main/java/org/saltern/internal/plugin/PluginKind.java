package org.saltern.internal.plugin;

import java.util.List;
import java.util.function.Function;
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

/**
 * A plugin interface, and how its plugins are named.
 *
 * @param label its name in messages. Kinds with one label share their ids, as the two that {@code --method} names do
 */
public record PluginKind<T>(Class<T> type, String label, Function<T, String> id) {
    public static final List<PluginKind<?>> ALL = List.of(
            new PluginKind<>(
                    UnitType.class, "unit type", unit -> unit.declaration().id()),
            new PluginKind<>(CostModel.class, "cost model", CostModel::id),
            new PluginKind<>(Fluid.class, "fluid", Fluid::id),
            new PluginKind<>(Solver.class, "method", Solver::id),
            new PluginKind<>(BoundingMethod.class, "method", BoundingMethod::id),
            new PluginKind<>(LpSolver.class, "back end", LpSolver::id),
            new PluginKind<>(ModelFormat.class, "format", ModelFormat::id),
            new PluginKind<>(AnalysisReader.class, "analysis reader", AnalysisReader::id),
            new PluginKind<>(StreamTableReader.class, "table reader", StreamTableReader::id),
            new PluginKind<>(Chemistry.class, "chemistry model", Chemistry::id),
            new PluginKind<>(SaltScreening.class, "salt screening", SaltScreening::id));

    public String idOf(Object plugin) {
        return Declarations.id(type.cast(plugin), id);
    }
}
