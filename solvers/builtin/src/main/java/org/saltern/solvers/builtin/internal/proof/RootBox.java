package org.saltern.solvers.builtin.internal.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.saltern.proof.Formulation;

/** The bounds on the terms of a formulation that follow from its constraints. */
public record RootBox(Program program, Box box) {
    static final int SWEEPS = 100;

    /** If the constraints contradict each other, the bounds are only those of the variables. */
    public static RootBox of(Formulation formulation) {
        Program program = new Program(formulation);
        Box box = program.openBox();
        return new RootBox(program, new Propagator(program, box).constrained().run(SWEEPS) ? box : program.openBox());
    }

    public double lower(int term) {
        return box.low[term];
    }

    public double upper(int term) {
        return box.high[term];
    }

    public boolean isFlow(int term) {
        return program.isFlow(term);
    }

    /** The names of the flows that have no upper bound. */
    public List<String> unlimitedFlows() {
        return IntStream.range(0, program.size)
                .filter(term -> program.isFlow(term) && Double.isInfinite(box.high[term]))
                .mapToObj(term -> program.formulation.variables().get(term).name())
                .distinct()
                .toList();
    }
}
