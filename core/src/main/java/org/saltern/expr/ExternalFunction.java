package org.saltern.expr;

import java.util.Optional;

/** Plain Java inside a graph. It must give the same outputs for the same inputs, on any thread. */
@FunctionalInterface
public interface ExternalFunction {
    /** Fills {@code outputs}, or says why there is no solution. */
    Optional<String> evaluate(double[] inputs, double[] outputs);
}
