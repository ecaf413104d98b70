package org.saltern.benchmarks;

import com.google.inject.multibindings.Multibinder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.saltern.Saltern;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;

/** The model that the engine would hand to a solver, for a case with all its pipes open. */
record CapturedModel(Problem problem, Design layout, Model model) {
    static CapturedModel of(String resource) {
        Capture capture = new Capture();
        Saltern.create(binder -> Multibinder.newSetBinder(binder, Solver.class)
                        .addBinding()
                        .toInstance(capture))
                .run(Bundled.document(resource), RunOptions.defaults().withMethod(capture.id()));
        Problem problem = capture.problems.get(0);
        int pipes = problem.superstructure().pipes().size();
        BitSet open = new BitSet();
        open.set(0, pipes);
        Design layout = new Design(
                open,
                new double[pipes],
                new double[problem.superstructure().decisions().size()]);
        return new CapturedModel(problem, layout, problem.model(layout));
    }

    /** For each input of the tape, the last key of its decision, or {@code share}. */
    List<String> inputNames() {
        var decisions = problem.superstructure().decisions();
        return model.variables().stream()
                .map(variable -> variable.decision() < 0
                        ? "share"
                        : decisions.get(variable.decision()).name())
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .toList();
    }

    private static final class Capture implements Solver {
        private final List<Problem> problems = new ArrayList<>();

        @Override
        public String id() {
            return "capture";
        }

        @Override
        public String description() {
            return "Keeps the problem and solves nothing";
        }

        @Override
        public Solution solve(Problem problem, RunOptions options) {
            problems.add(problem);
            return new Solution(Optional.empty(), 0, false, List.of());
        }
    }
}
