package org.saltern.solvers.builtin.internal.metamodel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;

/** The inputs of a unit in one model or at one point, with the terms that its formulas share. */
record Site(List<Expr> inputs, Expr inflow, Map<String, List<Expr>> termsByBasis) {
    Site(Ports ports, List<Expr> inputs) {
        this(inputs, ports.inflow(inputs), new HashMap<>());
    }

    List<Expr> terms(Basis basis) {
        return termsByBasis.computeIfAbsent(basis.name(), name -> basis.terms(inputs));
    }
}
