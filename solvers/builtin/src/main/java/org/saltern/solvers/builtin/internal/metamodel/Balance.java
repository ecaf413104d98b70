package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.saltern.expr.Expr;

/**
 * Closes the balance of the flow, or of one species, by giving one outlet whatever the others leave.
 *
 * @param species its position, or {@link #FLOW}
 */
record Balance(Ports ports, int species, String outlet) {
    private static final int FLOW = -1;
    private static final double CLOSED = 1e-7;
    /** In kg/s; it keeps a composition defined when the outlet runs dry. */
    private static final double TRICKLE = 1e-30;

    /**
     * The balances that the unit keeps at every point, the flow's first. Each falls to the outlet that carries most,
     * where the others' errors matter least.
     */
    static List<Balance> kept(Ports ports, List<Point> points, Set<String> fitted) {
        List<Balance> kept = new ArrayList<>();
        for (int index = FLOW; index < ports.species().size(); index++) {
            int species = index;
            ports.outlets().stream()
                    .map(outlet -> new Balance(ports, species, outlet))
                    .filter(balance -> fitted.contains(balance.output()))
                    .max(Comparator.comparingDouble(balance -> points.stream()
                            .mapToDouble(point -> balance.leaving(balance.outlet, point.outputs())
                                    .value())
                            .sum()))
                    .filter(balance -> points.stream().allMatch(balance::holdsAt))
                    .ifPresent(kept::add);
        }
        return kept;
    }

    String output() {
        return species == FLOW ? Ports.flow(outlet) : ports.fraction(outlet, species);
    }

    /** The value of {@link #output()} that closes the balance, given those of the other outputs. */
    Expr closing(List<Expr> inputs, Map<String, Expr> outputs) {
        Expr left = left(inputs, outputs).max(0);
        return species == FLOW
                ? left
                : left.over(Ports.named(outputs, Ports.flow(outlet)).max(TRICKLE))
                        .min(1);
    }

    private boolean holdsAt(Point point) {
        Expr gap = left(point.inputs(), point.outputs()).minus(leaving(outlet, point.outputs()));
        return Math.abs(gap.value()) <= CLOSED * entering(point.inputs()).value();
    }

    private Expr left(List<Expr> inputs, Map<String, Expr> outputs) {
        Expr left = entering(inputs);
        for (String other : ports.outlets()) {
            left = other.equals(outlet) ? left : left.minus(leaving(other, outputs));
        }
        return left;
    }

    private Expr entering(List<Expr> inputs) {
        return species == FLOW ? ports.inflow(inputs) : ports.loadIn(inputs, species);
    }

    private Expr leaving(String port, Map<String, Expr> outputs) {
        Expr flow = Ports.named(outputs, Ports.flow(port));
        return species == FLOW ? flow : flow.times(Ports.named(outputs, ports.fraction(port, species)));
    }
}
