package org.saltern.internal.run;

import java.util.List;
import java.util.Optional;
import org.saltern.result.PipeResult;

/** Spots a design that has shrunk to nothing or grown without end, because its case does not fix a size. */
final class PlantSize {
    // Far below any laboratory rig, and far above any plant.
    private static final double NOTHING_KG_PER_S = 1e-9;
    private static final double ENDLESS_KG_PER_S = 1e7;

    private PlantSize() {}

    static Optional<String> warning(List<PipeResult> pipes) {
        if (largest(pipes) < NOTHING_KG_PER_S) {
            return Optional.of("the plant carries next to no water, since none is demanded and none pays;"
                    + " give a sink or a source a flow");
        }
        return isEndless(pipes)
                ? Optional.of("the flows grow without end, so these figures describe no real plant;"
                        + " give the sources a flow or a largest one, as in flow: {max: 50000 m3/d}")
                : Optional.empty();
    }

    static boolean isEndless(List<PipeResult> pipes) {
        return largest(pipes) > ENDLESS_KG_PER_S;
    }

    private static double largest(List<PipeResult> pipes) {
        return pipes.stream()
                .mapToDouble(pipe -> pipe.water().flowKgPerS())
                .max()
                .orElse(0);
    }
}
