package org.saltern.solvers.builtin.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;

/**
 * Splits the designs of a program at a large flow, where neither the limits nor the cost of the best design cap one.
 * Finite ranges relax far more tightly, and the designs beyond the cap are as a rule quickly ruled out.
 *
 * @param within the box in which no flow passes the cap; empty if it holds no design below the cutoff
 * @param beyond the boxes of all other designs: in each, one flow is at the cap or above it
 */
public record FlowCap(Optional<Box> within, List<Beyond> beyond) {
    /** The cap is at least this many times the plant's flow. */
    static final double TIMES_PLANT = 100;

    /** A box, and the name of the flow that passes the cap in it. */
    record Beyond(String flow, Box box) {}

    /** If it is stopped, the flows that it has not come to stay open in the first box. */
    static FlowCap split(Program program, double cutoff, double capKgPerS, BooleanSupplier stop) {
        Box box = program.openBox();
        Propagator propagator = new Propagator(program, box).constrained().below(cutoff);
        boolean possible = propagator.run(RootBox.SWEEPS);
        List<Beyond> beyond = new ArrayList<>();
        // The feeds of the units come last, and a cap on one of them caps its pipes.
        for (int i = program.formulation.variables().size() - 1; possible && i >= 0 && !stop.getAsBoolean(); i--) {
            if (program.isFlow(i) && Double.isInfinite(box.high[i])) {
                Box above = box.copy();
                Propagator raised = new Propagator(program, above).narrow(i, capKgPerS, Double.NaN);
                if (raised.run(RootBox.SWEEPS)) {
                    beyond.add(new Beyond(program.formulation.variables().get(i).name(), above));
                }
                possible = propagator.narrow(i, 0, capKgPerS).run(RootBox.SWEEPS);
            }
        }
        return new FlowCap(possible ? Optional.of(box) : Optional.empty(), beyond);
    }

    /**
     * The warning for a bound that holds only under a cap.
     *
     * @param flow the name of one that may pass it
     */
    public static String condition(String flow, double capKgPerS, double bound, Measure unit) {
        return "nothing in the case limits '" + flow
                + "', and a better design with a very large flow was not ruled out. "
                + "If the flows without a limit stay below "
                + Quantity.of(capKgPerS, "kg/s").rounded(3)
                + (Double.isFinite(bound)
                        ? ", no design is better than " + new Quantity(bound, unit).rounded(6)
                        : ", no design meets the limits")
                + ". For a proof without that condition, give the source or unit a largest flow, as in flow: {max: 500 m3/h}";
    }
}
