package org.saltern.internal.flowsheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.internal.fluid.Mixing;
import org.saltern.internal.plant.Plant;
import org.saltern.solve.Superstructure;
import org.saltern.water.StreamExpr;

/** The stream in each pipe and at each port of one layout, filled in as the units are built. */
public final class Streams {
    /** Of the plant's flow. It keeps a mixture defined when all its feeds run dry, and is far below round-off. */
    private static final double TRICKLE = 1e-20;

    private final Plant plant;
    private final BitSet open;
    private final Variables variables;
    private final SortedMap<Integer, StreamExpr> pipes = new TreeMap<>();
    private final Map<Integer, StreamExpr> outlets = new HashMap<>();
    private final Map<Integer, StreamExpr> inlets = new HashMap<>();
    private final List<Expr> remainders = new ArrayList<>();

    Streams(Plant plant, BitSet open, Variables variables) {
        this.plant = plant;
        this.open = open;
        this.variables = variables;
    }

    public boolean isOpen(int pipe) {
        return open.get(pipe);
    }

    boolean areKnown(List<Integer> some) {
        return pipes.keySet().containsAll(some);
    }

    /** As it leaves its outlet. */
    public StreamExpr pipe(int pipe) {
        return Objects.requireNonNull(pipes.get(pipe));
    }

    SortedMap<Integer, StreamExpr> pipes() {
        return pipes;
    }

    public Optional<StreamExpr> outlet(int port) {
        return Optional.ofNullable(outlets.get(port));
    }

    public Optional<StreamExpr> inlet(int port) {
        return Optional.ofNullable(inlets.get(port));
    }

    public List<Integer> openPipes(Superstructure.Port port) {
        List<Integer> result = new ArrayList<>(4);
        for (Integer pipe : port.pipes()) {
            if (open.get(pipe)) {
                result.add(pipe);
            }
        }
        return result;
    }

    /** Shares that the bounds of the variables do not keep from going negative. */
    List<Expr> remainders() {
        return remainders;
    }

    void arrive(int inlet, StreamExpr stream) {
        inlets.put(inlet, stream);
    }

    /** Divides an outlet among its pipes. The last takes the remainder, so the shares need no equation. */
    void leave(int outlet, StreamExpr stream) {
        outlets.put(outlet, stream);
        List<Integer> branches = openPipes(plant.outlet(outlet));
        Expr remainder = Expr.ONE;
        for (int i = 0; i < branches.size(); i++) {
            int pipe = branches.get(i);
            OptionalDouble fixed = plant.structure().pipes().get(pipe).fixedShare();
            boolean last = i == branches.size() - 1;
            Expr share = fixed.isPresent() ? Expr.of(fixed.getAsDouble()) : last ? remainder : variables.share(pipe);
            if (last && i >= 2 && fixed.isEmpty()) {
                remainders.add(remainder);
            }
            remainder = remainder.minus(share);
            pipes.put(pipe, stream.withFlow(stream.flow().times(share)));
        }
    }

    /** The mixture of some pipes, at a given pressure. */
    StreamExpr mix(List<Integer> feeds, Expr pressure) {
        return mix(feeds).withPressure(pressure);
    }

    /** Pressures mix by mass, and temperatures as {@link Mixing} says. */
    StreamExpr mix(List<Integer> feeds) {
        if (feeds.size() == 1) {
            return pipe(feeds.get(0));
        }
        List<StreamExpr> parts = new ArrayList<>(feeds.size());
        for (int feed : feeds) {
            parts.add(pipe(feed));
        }
        Expr flow = Expr.sum(parts.size(), k -> parts.get(k).flow());
        Expr total = flow.plus(parts.size() * trickle());
        List<Expr> weights = new ArrayList<>(parts.size());
        for (StreamExpr part : parts) {
            weights.add(part.flow().plus(trickle()).over(total));
        }
        return StreamExpr.of(
                plant.medium(),
                flow,
                i -> mean(weights, k -> parts.get(k).fraction(i)),
                Mixing.temperature(parts, weights),
                mean(weights, k -> parts.get(k).pressure()));
    }

    double trickle() {
        return TRICKLE * plant.typicalFlowKgPerS();
    }

    private static Expr mean(List<Expr> weights, IntFunction<Expr> value) {
        Expr first = value.apply(0);
        for (int k = 1; k < weights.size(); k++) {
            if (!value.apply(k).equals(first)) {
                return Expr.sum(weights.size(), j -> weights.get(j).times(value.apply(j)));
            }
        }
        return first;
    }
}
