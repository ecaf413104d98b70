package org.saltern.internal.flowsheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.internal.plant.Plant;
import org.saltern.water.StreamExpr;

/**
 * Tears the inlets that loops come back to. Their flows and loads become unknowns, which the tape converges together
 * once every pipe into them is known.
 */
final class Recycles {
    /** Turns flow times temperature into a number of the size of a flow. */
    private static final double TYPICAL_KELVIN = 300;
    /** The same for pressure. */
    private static final double TYPICAL_PA = 1e7;

    private record Tear(int inlet, List<Integer> feeds, StreamExpr start, List<Expr> unknowns) {}

    private final Plant plant;
    private final Graph graph;
    private final Streams streams;
    private final boolean tearsTemperature;
    private final List<Tear> pending = new ArrayList<>();
    /** The pipes that were known before the first pending tear, and so can give a start. */
    private final BitSet settled = new BitSet();

    private final List<Expr> tornPressures = new ArrayList<>();

    private boolean temperatureChanges;

    /** Most loops keep their temperature, so it is torn only when a first attempt has shown that it must be. */
    Recycles(Plant plant, Graph graph, Streams streams, boolean tearsTemperature) {
        this.plant = plant;
        this.graph = graph;
        this.streams = streams;
        this.tearsTemperature = tearsTemperature;
    }

    /** Whether a loop changes the temperature although that was not torn. */
    boolean missedTemperature() {
        return temperatureChanges;
    }

    boolean isTorn(Expr pressure) {
        return tornPressures.contains(pressure);
    }

    /** The stream that arrives at an inlet, torn if some of its feeds are still to come. */
    StreamExpr arriving(int inlet, Expr ambient, boolean keepsPressure) {
        List<Integer> feeds = streams.openPipes(plant.inlet(inlet));
        if (streams.areKnown(feeds)) {
            return keepsPressure ? streams.mix(feeds) : streams.mix(feeds, ambient);
        }
        StreamExpr start = start(feeds, ambient);
        List<Expr> unknowns = new ArrayList<>();
        int count = 1 + plant.medium().size() + (tearsTemperature ? 1 : 0);
        while (unknowns.size() < count + (keepsPressure ? 1 : 0)) {
            unknowns.add(graph.variable());
        }
        pending.add(new Tear(inlet, feeds, start, unknowns));
        Expr flow = unknowns.get(0);
        Expr temperature =
                tearsTemperature ? unknowns.get(count - 1).over(flow).times(TYPICAL_KELVIN) : start.temperature();
        Expr pressure = ambient;
        if (keepsPressure) {
            pressure = unknowns.get(count).over(flow).times(TYPICAL_PA);
            tornPressures.add(pressure);
        }
        return StreamExpr.of(plant.medium(), flow, i -> unknowns.get(1 + i).over(flow), temperature, pressure);
    }

    private StreamExpr start(List<Integer> feeds, Expr pressure) {
        if (pending.isEmpty()) {
            settled.clear();
            for (int pipe = 0; pipe < plant.structure().pipes().size(); pipe++) {
                settled.set(pipe, streams.pipes().containsKey(pipe));
            }
        }
        List<Integer> forward = new ArrayList<>(feeds);
        forward.removeIf(feed -> !settled.get(feed));
        if (!forward.isEmpty()) {
            return streams.mix(forward, pressure);
        }
        return pending.isEmpty()
                ? streams.pipe(settled.nextSetBit(0))
                : pending.get(0).start();
    }

    /** Closes the pending loops if nothing they wait for is missing. */
    void closeIfComplete() {
        if (pending.isEmpty() || !pending.stream().allMatch(tear -> streams.areKnown(tear.feeds()))) {
            return;
        }
        List<Expr> unknowns = new ArrayList<>();
        List<Expr> starts = new ArrayList<>();
        List<Expr> next = new ArrayList<>();
        StringJoiner names =
                new StringJoiner(" and ", "the recycle to ", " has no steady state: water or salt builds up in it");
        for (Tear tear : pending) {
            List<StreamExpr> feeds = new ArrayList<>();
            for (int feed : tear.feeds()) {
                feeds.add(streams.pipe(feed));
                temperatureChanges |= !tearsTemperature
                        && !streams.pipe(feed).temperature().equals(tear.start().temperature());
            }
            unknowns.addAll(tear.unknowns());
            for (int k = 0; k < tear.unknowns().size(); k++) {
                int component = k;
                // The trickle of the start keeps the torn composition defined when the loop runs dry.
                Expr trickle = perKg(tear.start(), k).times(streams.trickle());
                starts.add(tear.start().flow().times(perKg(tear.start(), k)).plus(trickle));
                // Under a real fluid, flow times temperature does not add up over the feeds.
                List<StreamExpr> parts =
                        isTemperature(k) && plant.medium().fluid().solutesAddMass()
                                ? List.of(streams.mix(tear.feeds()))
                                : feeds;
                next.add(Expr.sum(parts.size(), f -> parts.get(f).flow().times(perKg(parts.get(f), component)))
                        .plus(trickle));
            }
            names.add(plant.inlet(tear.inlet()).name());
        }
        graph.defineLoop(unknowns, starts, next, names.toString());
        pending.clear();
    }

    private Expr perKg(StreamExpr stream, int component) {
        if (component == 0) {
            return Expr.ONE;
        }
        if (component <= plant.medium().size()) {
            return stream.fraction(component - 1);
        }
        return isTemperature(component)
                ? stream.temperature().over(TYPICAL_KELVIN)
                : stream.pressure().over(TYPICAL_PA);
    }

    private boolean isTemperature(int component) {
        return tearsTemperature && component == plant.medium().size() + 1;
    }
}
