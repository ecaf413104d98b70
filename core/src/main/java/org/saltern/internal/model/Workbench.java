package org.saltern.internal.model;

import java.util.List;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.water.Medium;

/** What all the units of one model write into. */
record Workbench(
        Medium medium,
        Expr ambientPressure,
        Graph graph,
        Accounts accounts,
        List<Limit> limits,
        IntFunction<Expr> decisions) {}
