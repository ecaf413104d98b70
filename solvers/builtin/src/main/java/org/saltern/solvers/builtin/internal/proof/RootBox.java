package org.saltern.solvers.builtin.internal.proof;

import java.util.List;
import java.util.OptionalDouble;
import org.saltern.proof.Formulation;

/** The bounds on the terms of a formulation that follow from its constraints. */
public final class RootBox {
    /** A flow that nothing limits is taken to be at most this many times the plant's. */
    static final double FLOW_CAP = 100;

    private static final int SWEEPS = 100;

    final Box box;
    final boolean empty;
    private final OptionalDouble flowCap;

    RootBox(Program program, double cutoff, double capKgPerS) {
        box = program.openBox();
        Propagator propagator = new Propagator(program, box).constrained().below(cutoff);
        boolean possible = propagator.run(SWEEPS);
        List<Formulation.Variable> variables = program.formulation.variables();
        boolean capped = false;
        for (int i = 0; possible && i < variables.size(); i++) {
            if (variables.get(i).kind() == Formulation.Kind.FLOW && Double.isInfinite(box.high[i])) {
                possible = propagator.narrow(i, 0, capKgPerS).run(SWEEPS);
                capped = true;
            }
        }
        empty = !possible;
        flowCap = capped ? OptionalDouble.of(capKgPerS) : OptionalDouble.empty();
    }

    /** If the constraints contradict each other, the bounds are only those of the variables. */
    public static RootBox of(Formulation formulation) {
        Program program = new Program(formulation);
        RootBox root = new RootBox(program, Double.POSITIVE_INFINITY, FLOW_CAP * formulation.typicalFlowKgPerS());
        if (root.empty) {
            Box open = program.openBox();
            System.arraycopy(open.low, 0, root.box.low, 0, program.size);
            System.arraycopy(open.high, 0, root.box.high, 0, program.size);
        }
        return root;
    }

    public double lower(int term) {
        return box.low[term];
    }

    public double upper(int term) {
        return box.high[term];
    }

    /** In kg/s, if some flow had no limit and was given this one. */
    public OptionalDouble flowCap() {
        return flowCap;
    }
}
