package org.saltern.internal.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.saltern.Catalog;
import org.saltern.cost.CostModel;
import org.saltern.input.AnalysisReader;
import org.saltern.input.StreamTableReader;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.lp.LpSolver;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.ModelFormat;
import org.saltern.solve.Solver;
import org.saltern.unit.UnitType;
import org.saltern.water.Chemistry;
import org.saltern.water.Fluid;
import org.saltern.water.SaltScreening;

/**
 * The plugins in use, one for each id. An outside plugin wins over a built-in, so that a later release can take its id
 * without changing what its cases mean.
 */
public final class Plugins {
    /** Where a plugin comes from. Each wins over those before it. */
    enum Rank {
        BUILT_IN,
        DISCOVERED,
        BOUND
    }

    record Candidate(PluginKind<?> kind, String id, Object plugin, Rank rank) {
        boolean competesWith(Candidate other) {
            return id.equals(other.id) && kind.label().equals(other.kind.label());
        }
    }

    private final List<Candidate> winners = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final Catalog catalog;

    Plugins(List<Candidate> candidates) {
        Candidate previous = null;
        for (Candidate next : candidates.stream()
                .sorted(Comparator.comparing(Candidate::id)
                        .thenComparing(one -> one.kind().label())
                        .thenComparing(Candidate::rank, Comparator.reverseOrder()))
                .toList()) {
            if (previous == null || !previous.competesWith(next)) {
                winners.add(next);
            } else if (previous.rank() == next.rank()) {
                throw Declarations.sameId(next.plugin(), previous.plugin(), next.id());
            } else if (winners.get(winners.size() - 1).rank() == Rank.DISCOVERED) {
                // An application that binds a plugin has asked for the replacement, and needs no notice.
                notices.add(
                        "the plugin " + previous.plugin().getClass().getName() + " is used in place of the built-in "
                                + next.kind().label() + " '" + next.id() + "'; give it another id to have both");
            }
            previous = next;
        }
        catalog = Declarations.checked(new Catalog(
                of(UnitType.class),
                of(CostModel.class),
                of(Fluid.class),
                of(Solver.class),
                of(BoundingMethod.class),
                of(LpSolver.class),
                of(ModelFormat.class),
                of(AnalysisReader.class),
                of(StreamTableReader.class),
                of(Chemistry.class),
                of(SaltScreening.class)));
    }

    public Catalog catalog() {
        return catalog;
    }

    /** One for each built-in that a discovered plugin replaces. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Runs a task of the engine, so that a failure inside one of these plugins names it. */
    public <T> T watching(Supplier<T> task) {
        return PluginCalls.watching(winners.stream().map(Candidate::plugin), task);
    }

    private <T> List<T> of(Class<T> type) {
        return winners.stream()
                .filter(one -> one.kind().type() == type)
                .map(one -> type.cast(one.plugin()))
                .toList();
    }
}
