package org.saltern.solvers.builtin.internal.metamodel;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The points gathered for one unit. */
final class UnitSamples {
    private static final int WANTED = 500;
    /** A structural setting may decide whether a unit has an inner solver, so one look is not enough. */
    private static final int LOOKS = 8;

    private final List<String> decisions;
    private final Set<String> implicit = new LinkedHashSet<>();
    /** By input, so that a point held out is never a repeat of one that is fitted. */
    private final Map<List<Float>, Point> points = new LinkedHashMap<>();

    private Ports ports = new Ports(List.of(), List.of(), List.of());
    private int looks;
    private int offered;

    UnitSamples(List<String> decisions) {
        this.decisions = decisions;
    }

    void see(Ports unitPorts, Set<String> implicitOutputs) {
        looks++;
        ports = unitPorts;
        implicit.addAll(implicitOutputs);
    }

    void add(Point point) {
        offered++;
        // Single precision hides the round-off by which a converged recycle differs from one time to the next.
        points.putIfAbsent(
                point.inputs().stream().map(input -> (float) input.value()).toList(), point);
    }

    boolean wantsLook() {
        return looks < LOOKS || wantsPoints();
    }

    boolean wantsPoints() {
        return !implicit.isEmpty() && offered < WANTED;
    }

    boolean isClosedForm() {
        return looks > 0 && implicit.isEmpty();
    }

    Ports ports() {
        return ports;
    }

    List<String> inputNames() {
        return ports.inputNames(decisions);
    }

    Set<String> implicit() {
        return implicit;
    }

    List<Point> points() {
        return List.copyOf(points.values());
    }
}
