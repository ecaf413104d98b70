package org.saltern.solvers.builtin.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.saltern.proof.Formulation;
import org.saltern.solve.Phase;
import org.saltern.solve.RunState;
import org.saltern.solvers.builtin.internal.search.Phases;

/** Bound contraction (Parra López 2019), on the relaxations of branch and bound. It is used only when it is named. */
public final class ContractionMethod extends RelaxationMethod {
    @Override
    public String id() {
        return "bound-contraction";
    }

    @Override
    public String description() {
        return "Partitions variables into intervals, and eliminates those that cannot hold a better design";
    }

    @Override
    List<Phase> phases(UpperBound upperBound) {
        RunState run = upperBound.run;
        // An endless range cannot be cut into equal intervals, so the tree takes the designs beyond the cap on flows.
        Tree beyond = new Tree(upperBound);
        List<Contraction> parts = new ArrayList<>();
        return List.of(
                Phase.once(() -> run.workers()
                        .map(run.problem().formulations().parts(), part -> open(part, upperBound, beyond))
                        .forEach(opened -> opened.ifPresent(parts::add))),
                // A part that was never opened has no bound.
                Phases.when(
                        () -> !run.isCancelled(),
                        beyond::step,
                        () -> contractLowest(parts, upperBound),
                        Phase.once(() -> beyond.publish(bound(parts, upperBound)))));
    }

    private static Optional<Contraction> open(Supplier<Formulation> part, UpperBound upperBound, Tree beyond) {
        if (upperBound.run.isCancelled()) {
            return Optional.empty();
        }
        Program program = new Program(part.get());
        return beyond.openBeyond(program).map(box -> new Contraction(new Part(program, box, upperBound)));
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
