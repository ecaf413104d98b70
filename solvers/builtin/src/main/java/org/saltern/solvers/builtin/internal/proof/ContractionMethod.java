package org.saltern.solvers.builtin.internal.proof;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.saltern.numeric.Workers;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.Formulations;
import org.saltern.solve.Feature;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;

/** The published rival to branch and bound, on the same relaxations. It is only used when it is asked for. */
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
        Incumbents incumbents = new Incumbents(problem, found, options);
        BooleanSupplier stop = options.cancellation();
        Part.Context context = new Part.Context(incumbents, problem.lpSolver(), stop);
        // An endless range cannot be cut into equal intervals, so the tree takes the designs beyond the cap on flows.
        Tree beyond = new Tree(problem, context, options);
        try (Workers workers = new Workers(options.threads())) {
            List<Optional<Contraction>> opened =
                    workers.map(problem.formulations().parts(), part -> {
                        if (stop.getAsBoolean()) {
                            return Optional.empty();
                        }
                        Program program = new Program(part.get());
                        return beyond.openBeyond(program)
                                .map(box -> new Contraction(new Part(program, box, context), incumbents, stop));
                    });
            if (stop.getAsBoolean()) {
                return incumbents.solution(Double.NEGATIVE_INFINITY, true, List.of());
            }
            beyond.run();
            List<Contraction> parts = opened.stream().flatMap(Optional::stream).toList();
            for (List<Contraction> lowest = lowest(parts, incumbents, options.threads());
                    !lowest.isEmpty() && !stop.getAsBoolean();
                    lowest = lowest(parts, incumbents, options.threads())) {
                options.progress().accept(incumbents.progress(bound(parts, incumbents)));
                workers.map(lowest, Contraction::iterate);
            }
            return beyond.solution(bound(parts, incumbents));
        }
    }

    private static List<Contraction> lowest(List<Contraction> parts, Incumbents incumbents, int count) {
        return parts.stream()
                .filter(part -> part.bound() < incumbents.cutoff() && !part.isExhausted())
                .sorted(Comparator.comparingDouble(Contraction::bound))
                .limit(count)
                .toList();
    }

    private static double bound(List<Contraction> parts, Incumbents incumbents) {
        return parts.stream().mapToDouble(Contraction::bound).reduce(incumbents.cutoff(), Math::min);
    }
}
