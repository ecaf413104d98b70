package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.solve.UnitDraft;

/**
 * The expressions of one unit's inputs, outputs and limits in a rigorous model, from which samples are read.
 *
 * @param implicit the names of the outputs that take an inner solver
 */
record Probe(
        Ports ports,
        List<Expr> inputs,
        Map<String, Expr> outputs,
        Set<String> implicit,
        List<Interceptor.Inequality> limits) {
    /** A search crosses a limit on its way to it, so points count up to this share of the larger side beyond one. */
    private static final double NEAR = 0.05;

    /** Has the unit write its own model. */
    static Probe of(UnitDraft draft) {
        Ports ports = Ports.of(draft);
        List<Expr> inputs = ports.inputs(draft);
        Map<String, Expr> others = new LinkedHashMap<>();
        Interceptor written = Interceptor.run(draft, (name, own) -> {
            others.put(name, own);
            return own;
        });
        Map<String, Expr> outputs = ports.outletValues(draft);
        others.forEach(outputs::putIfAbsent);
        Set<String> implicit = new LinkedHashSet<>(outputs.keySet());
        implicit.removeIf(name -> !written.isImplicit(Ports.named(outputs, name)));
        return new Probe(ports, inputs, outputs, implicit, written.limits());
    }

    List<Expr> watched() {
        List<Expr> watched = new ArrayList<>(inputs);
        watched.addAll(outputs.values());
        limits.forEach(limit -> watched.addAll(List.of(limit.lesser(), limit.greater())));
        return watched;
    }

    int size() {
        return inputs.size() + outputs.size() + 2 * limits.size();
    }

    /** Empty if the unit is dry or far beyond a limit. What is {@link #watched()} starts at the given output. */
    Optional<Point> read(Evaluator at, int firstOutput) {
        int next = firstOutput;
        List<Expr> inputValues = new ArrayList<>();
        while (inputValues.size() < inputs.size()) {
            inputValues.add(Expr.of(at.output(next++)));
        }
        Map<String, Expr> outputValues = new HashMap<>();
        for (String name : outputs.keySet()) {
            outputValues.put(name, Expr.of(at.output(next++)));
        }
        for (; next < firstOutput + size(); next += 2) {
            double lesser = at.output(next);
            double greater = at.output(next + 1);
            if (lesser - greater > NEAR * Math.max(Math.abs(lesser), Math.abs(greater))) {
                return Optional.empty();
            }
        }
        return ports.inflow(inputValues).value() > 0
                ? Optional.of(new Point(inputValues, outputValues))
                : Optional.empty();
    }
}
