package org.saltern.solvers.builtin.internal.layout;

import java.util.List;
import org.saltern.solve.Design;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * Weights for drawing pipes, learnt from the good designs so far, such as RO permeate to the product. A new unit is
 * piped the same way more often than not, so it has a chance to pay on its first try.
 */
public final class PipePriors {
    private final PipeKinds kinds;
    private final double leastWeight;
    private double[] sent;

    public PipePriors(PipeKinds kinds, Tuning tuning) {
        this.kinds = kinds;
        leastWeight = tuning.piping().leastPrior();
        sent = new double[kinds.count()];
    }

    public void learn(List<Design> designs) {
        sent = new double[kinds.count()];
        for (Design design : designs) {
            design.openPipes().stream().forEach(pipe -> {
                sent[kinds.of(pipe)] += design.share(pipe);
                sent[kinds.ofOutletOf(pipe)] += design.share(pipe);
            });
        }
    }

    double weight(int pipe) {
        return leastWeight + sent[kinds.of(pipe)] / (1 + sent[kinds.ofOutletOf(pipe)]);
    }
}
