package org.saltern.solvers.builtin.internal.nlp;

import java.util.Arrays;

/** Reduces the worst breaches of a random start in a few cheap steps, before SQP takes its scales from it. */
record FeasibilityStart(ScaledModel model) {
    /** Each round settles one more unit of a train, since a suggestion depends on the units before it. */
    private static final int SUGGESTION_ROUNDS = 4;
    /** A start whose weighted breach is below this is as good as a suggestion would make it. */
    private static final double NEARLY_FEASIBLE = 10;

    /** Moves the point, and leaves the model scaled there. False if it cannot be evaluated. */
    boolean prepare(double[] point) {
        if (!model.rescaleAt(point)) {
            return false;
        }
        double violation = model.score().violation();
        if (violation > NEARLY_FEASIBLE) {
            double[] suggested = point.clone();
            int rounds = 0;
            while (rounds < SUGGESTION_ROUNDS && takeSuggestions(suggested) && model.evaluate(suggested)) {
                rounds++;
            }
            if (!Arrays.equals(suggested, point)) {
                if (model.evaluate(suggested) && model.score().violation() < violation) {
                    System.arraycopy(suggested, 0, point, 0, point.length);
                }
                model.rescaleAt(point);
            }
        }
        return sizeFlows(point);
    }

    /** Whether any variable moved by much. */
    private boolean takeSuggestions(double[] point) {
        boolean moved = false;
        for (int j = 0; j < point.length; j++) {
            double value = model.clip(j, model.suggestion(j).orElse(point[j]));
            moved |= Math.abs(value - point[j]) > 0.05 * Math.abs(point[j]);
            point[j] = value;
        }
        return moved;
    }

    /** A guess at the intake can be far off. Scaling the free flows and the counts together fixes most of that. */
    private boolean sizeFlows(double[] point) {
        double misfit = 0;
        double sensitivity = 0;
        for (int i = 0; i < model.constraintCount; i++) {
            double slope = 0;
            for (int j = 0; model.equality[i] && !model.target[i] && j < point.length; j++) {
                slope += model.growsWithPlant(j) ? model.slopes[1 + i][j] * point[j] / model.scale[j] : 0;
            }
            misfit += slope * model.values[1 + i];
            sensitivity += slope * slope;
        }
        if (!(Math.abs(misfit) > 0.1 * sensitivity)) {
            return true;
        }
        double factor = Math.max(0.1, Math.min(10, 1 - misfit / sensitivity));
        double[] sized = new double[point.length];
        Arrays.setAll(sized, j -> model.growsWithPlant(j) ? model.clip(j, factor * point[j]) : point[j]);
        if (model.rescaleAt(sized)) {
            System.arraycopy(sized, 0, point, 0, point.length);
            return true;
        }
        return model.rescaleAt(point);
    }
}
