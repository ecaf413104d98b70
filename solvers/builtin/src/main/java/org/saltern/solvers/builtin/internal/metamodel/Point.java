package org.saltern.solvers.builtin.internal.metamodel;

import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;

/** One run of a unit's own model. The numbers are constants, so the formulas that a search uses also work on them. */
record Point(List<Expr> inputs, Map<String, Expr> outputs) {
    boolean has(String output) {
        return outputs.containsKey(output);
    }

    double output(String name) {
        return Ports.named(outputs, name).value();
    }
}
