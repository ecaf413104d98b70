package org.saltern.internal.program;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.solve.Superstructure;

/** The equations that hold pipes to their fixed shares, where every pipe has a flow of its own. */
final class FixedShares {
    /** The pipes to the rivals for one slot have the same inlet name, and one share between them. */
    private record Route(int outlet, String inlet) {}

    private FixedShares() {}

    /** Gives the name of each such inlet, and an expression that is zero when it gets its share. */
    static void write(Superstructure structure, IntFunction<Expr> flowOfPipe, BiConsumer<String, Expr> zero) {
        Map<Route, Expr> excesses = new LinkedHashMap<>();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            Superstructure.Pipe ends = structure.pipes().get(pipe);
            if (ends.fixedShare().isPresent()) {
                Route route = new Route(
                        ends.outlet(), structure.inlets().get(ends.inlet()).name());
                Expr leaving = Expr.sum(structure.outlets().get(ends.outlet()).pipes().stream()
                        .map(flowOfPipe::apply)
                        .toList());
                Expr due = leaving.times(-ends.fixedShare().getAsDouble());
                excesses.put(route, excesses.getOrDefault(route, due).plus(flowOfPipe.apply(pipe)));
            }
        }
        excesses.forEach((route, excess) -> zero.accept(route.inlet(), excess));
    }
}
