package org.saltern.internal.flowsheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Superstructure;

/** The inputs of one model, made when first asked for so that they come in the order of the flowsheet. */
final class Variables {
    private final Superstructure structure;
    private final Design design;
    private final Graph graph;
    private final Map<Integer, Expr> byDecision = new HashMap<>();
    final List<Expr> inputs = new ArrayList<>();
    final List<Model.Variable> declared = new ArrayList<>();
    /** For each input, the pipe whose share it is, or -1. */
    final List<Integer> pipes = new ArrayList<>();

    Variables(Superstructure structure, Design design, Graph graph) {
        this.structure = structure;
        this.design = design;
        this.graph = graph;
    }

    Expr decision(int index) {
        Decision decision = structure.decisions().get(index);
        if (decision.kind() == Decision.Kind.STRUCTURAL) {
            return Expr.of(design.value(index));
        }
        return byDecision.computeIfAbsent(
                index, key -> add(new Model.Variable(index, decision.min(), decision.max()), -1));
    }

    Expr share(int pipe) {
        return add(new Model.Variable(-1, 0, 1), pipe);
    }

    private Expr add(Model.Variable variable, int pipe) {
        Expr input = graph.variable();
        inputs.add(input);
        declared.add(variable);
        pipes.add(pipe);
        return input;
    }
}
