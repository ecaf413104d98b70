package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.solve.UnitDraft;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** The names and order of a unit's inputs, and the names of the outputs at its outlets. */
record Ports(List<String> inlets, List<String> outlets, List<String> species) {
    /** An inlet's flow and temperature come before its fractions. */
    private static final int STATE = 2;

    static Ports of(UnitDraft draft) {
        UnitDeclaration declaration = draft.unitType().declaration();
        return new Ports(
                declaration.inlets().stream().map(UnitDeclaration.Inlet::name).toList(),
                declaration.outlets().stream().map(UnitDeclaration.Outlet::name).toList(),
                draft.medium().species().stream().map(Species::name).toList());
    }

    static String flow(String port) {
        return port + ".flow";
    }

    static String temperature(String port) {
        return port + ".temperature";
    }

    static String pressure(String port) {
        return port + ".pressure";
    }

    String fraction(String port, int index) {
        return port + "." + species.get(index);
    }

    /** The inlets, then the decisions. */
    List<Expr> inputs(UnitDraft draft) {
        List<Expr> inputs = new ArrayList<>();
        for (String port : inlets) {
            StreamExpr stream = draft.inlet(port);
            inputs.add(stream.flow());
            inputs.add(stream.temperature());
            IntStream.range(0, species.size()).mapToObj(stream::fraction).forEach(inputs::add);
        }
        inputs.addAll(draft.decisions());
        return inputs;
    }

    List<String> inputNames(List<String> decisions) {
        List<String> names = new ArrayList<>();
        for (String port : inlets) {
            names.add(flow(port));
            names.add(temperature(port));
            IntStream.range(0, species.size()).forEach(index -> names.add(fraction(port, index)));
        }
        names.addAll(decisions);
        return names;
    }

    Expr inflow(List<Expr> inputs) {
        return Expr.sum(inlets.size(), inlet -> inputs.get(start(inlet)));
    }

    Expr loadIn(List<Expr> inputs, int index) {
        return Expr.sum(
                inlets.size(), inlet -> inputs.get(start(inlet)).times(inputs.get(start(inlet) + STATE + index)));
    }

    private int start(int inlet) {
        return inlet * (STATE + species.size());
    }

    /** What the unit has written to its outlets, by name. */
    Map<String, Expr> outletValues(UnitDraft draft) {
        Map<String, Expr> values = new LinkedHashMap<>();
        for (String port : outlets) {
            StreamExpr stream = draft.outlet(port);
            values.put(flow(port), stream.flow());
            for (int index = 0; index < species.size(); index++) {
                values.put(fraction(port, index), stream.fraction(index));
            }
            values.put(temperature(port), stream.temperature());
            values.put(pressure(port), stream.pressure());
        }
        return values;
    }

    void writeOutlets(UnitDraft draft, Map<String, Expr> values) {
        for (String port : outlets) {
            Expr flow = named(values, flow(port));
            Expr kelvin = named(values, temperature(port));
            Expr pascal = named(values, pressure(port));
            IntFunction<Expr> fractions = index -> named(values, fraction(port, index));
            draft.outlet(port, StreamExpr.of(draft.medium(), flow, fractions, kelvin, pascal));
        }
    }

    static Expr named(Map<String, Expr> values, String name) {
        return Objects.requireNonNull(values.get(name), name);
    }
}
