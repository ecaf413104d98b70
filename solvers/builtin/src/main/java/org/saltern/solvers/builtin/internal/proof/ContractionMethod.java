package org.saltern.solvers.builtin.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.Formulation;
import org.saltern.proof.Formulations;
import org.saltern.solve.Feature;
import org.saltern.solve.Phase;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;
import org.saltern.solvers.builtin.internal.search.Phases;

/** Bound contraction (Parra López 2019), on the relaxations of branch and bound. It is used only when it is named. */
public final class ContractionMethod implements BoundingMethod {
    @Override
    public String id() {
        return "bound-contraction";
    }

    @Override
    public String description() {
        return "Partitions variables into intervals, and eliminates those that cannot hold a better design";
    }

    @Override
    public Set<Feature> covers() {
        return Formulations.FEATURES;
    }

    @Override
    public Optional<String> obstacle(Problem problem) {
        return problem.formulations().obstacle();
    }

    @Override
    public Solution prove(Problem problem, Solution found, RunOptions options) {
        return RunState.solve(problem, options, run -> {
            run.accept(found);
            return phases(run);
        });
    }

    @Override
    public List<Phase> phases(RunState run) {
        UpperBound upperBound = new UpperBound(run, run.options().gap().orElseThrow());
        Part.Context context = new Part.Context(upperBound);
        // An endless range cannot be cut into equal intervals, so the tree takes the designs beyond the cap on flows.
        Tree beyond = new Tree(context);
        List<Contraction> parts = new ArrayList<>();
        return List.of(
                Phase.once(() -> run.workers()
                        .map(run.problem().formulations().parts(), part -> open(part, context, beyond))
                        .forEach(opened -> opened.ifPresent(parts::add))),
                // A part that was never opened has no bound.
                Phases.when(
                        () -> !run.isCancelled(),
                        beyond::step,
                        () -> contractLowest(parts, upperBound),
                        Phase.once(() -> beyond.publish(bound(parts, upperBound)))));
    }

    private static Optional<Contraction> open(Supplier<Formulation> part, Part.Context context, Tree beyond) {
        if (context.stop().getAsBoolean()) {
            return Optional.empty();
        }
        Program program = new Program(part.get());
        return beyond.openBeyond(program)
                .map(box -> new Contraction(new Part(program, box, context), context.upperBound(), context.stop()));
    }

    /** One round on the parts with the lowest bounds; false if there was nothing to do. */
    private static boolean contractLowest(List<Contraction> parts, UpperBound upperBound) {
        RunState run = upperBound.run;
        List<Contraction> lowest = parts.stream()
                .filter(part -> part.bound() < upperBound.cutoff() && !part.isExhausted())
                .sorted(Comparator.comparingDouble(Contraction::bound))
                .limit(run.options().threads())
                .toList();
        if (lowest.isEmpty() || run.isCancelled()) {
            return false;
        }
        upperBound.report(bound(parts, upperBound));
        run.workers().forEach(lowest, Contraction::iterate);
        return true;
    }

    private static double bound(List<Contraction> parts, UpperBound upperBound) {
        return parts.stream().mapToDouble(Contraction::bound).reduce(upperBound.cutoff(), Math::min);
    }
}
