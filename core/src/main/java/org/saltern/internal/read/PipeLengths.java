package org.saltern.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Quantities;
import org.saltern.quantity.Measure;
import org.saltern.solve.Superstructure;

/** The lengths of pipes, from the table under {@code pipes.lengths} or from the positions of their ends. */
public final class PipeLengths {
    public static final List<String> AXES = List.of("x", "y");
    private static final Measure METRE = Measure.of("m");

    private record Position(double x, double y) {}

    private final Map<List<Integer>, Double> listed = new HashMap<>();
    private final List<Optional<Position>> outlets;
    private final List<Optional<Position>> inlets;

    PipeLengths(Node table, Ports ports) {
        for (Node from : table.entries()) {
            List<Integer> starts = ports.outletsNamed(from.key(), true, from::faultAtKey);
            for (Node to : from.entries()) {
                double length = Quantities.si(to, METRE).orElse(0.0);
                if (length < 0) {
                    to.fault("a length cannot be negative");
                }
                ports.inletsNamed(to.key(), true, to::faultAtKey)
                        .forEach(inlet -> starts.forEach(outlet -> listed.put(List.of(outlet, inlet), length)));
            }
        }
        outlets = ports.outlets().stream().map(PipeLengths::position).toList();
        inlets = ports.inlets().stream().map(PipeLengths::position).toList();
    }

    private static Optional<Position> position(Ports.End end) {
        return end.node()
                .get("position")
                .map(node -> node.allowing(AXES))
                .map(node -> new Position(coordinate(node, "x"), coordinate(node, "y")));
    }

    private static double coordinate(Node position, String axis) {
        return position.require(axis, "both, as in {x: 120 m, y: 40 m}")
                .flatMap(node -> Quantities.si(node, METRE))
                .orElse(0.0);
    }

    /** Pipes follow the roads of a site, so the distance between positions is taken along the two axes. */
    Optional<Double> of(Superstructure.Pipe pipe) {
        return Optional.ofNullable(listed.get(List.of(pipe.outlet(), pipe.inlet())))
                .or(() -> outlets.get(pipe.outlet())
                        .flatMap(from -> inlets.get(pipe.inlet())
                                .map(to -> Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y()))));
    }
}
