package org.saltern.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.water.Medium;

/** What the units of one model write into. */
public record BuildContext(
        Medium medium,
        Expr ambientPressure,
        Graph graph,
        CostBook costBook,
        List<Limit> limits,
        IntFunction<Expr> decisions) {
    /** With an empty cost book and no limits. */
    public BuildContext(Plant plant, Graph graph, IntFunction<Expr> decisions) {
        this(
                plant.medium(),
                Expr.of(plant.ambientPa()),
                graph,
                new CostBook(plant.costing()),
                new ArrayList<>(),
                decisions);
    }
}
