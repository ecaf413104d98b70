package org.saltern.expr;

import java.util.Arrays;

/** The chain rule over a tape whose edge slopes are known. */
final class Sweeps {
    private static final double[] UNUSED = {};

    private final Tape tape;
    private final double[] slopes;
    private double[] adjoints = UNUSED;
    private double[] rows = UNUSED;
    /** For each node, the inputs it depends on lie in [firstInput, endInput). */
    private int[] firstInput = {};

    private int[] endInput = {};

    Sweeps(Tape tape, double[] slopes) {
        this.tape = tape;
        this.slopes = slopes;
    }

    void gradient(int output, double[] into) {
        if (adjoints.length == 0) {
            adjoints = new double[tape.size];
        }
        double[] adjoint = adjoints;
        int[] firstEdge = tape.firstEdge;
        int[] source = tape.edgeSource;
        int last = tape.outputNodes[output];
        if (last >= 0) {
            adjoint[last] = tape.outputScale[output];
        }
        // Each adjoint is cleared as it is used, which leaves the array ready for the next sweep.
        for (int node = last; node >= tape.inputs; node--) {
            double seed = adjoint[node];
            if (seed != 0) {
                adjoint[node] = 0;
                for (int e = firstEdge[node], end = firstEdge[node + 1]; e < end; e++) {
                    adjoint[source[e]] += slopes[e] * seed;
                }
            }
        }
        System.arraycopy(adjoint, 0, into, 0, tape.inputs);
        Arrays.fill(adjoint, 0, tape.inputs, 0);
    }

    /** A backward sweep skips all that its output does not use, so it wins unless the outputs are many. */
    void jacobian(double[][] into) {
        if (into.length <= 2 * tape.inputs) {
            for (int output = 0; output < into.length; output++) {
                gradient(output, into[output]);
            }
            return;
        }
        forward();
        int width = tape.inputs;
        for (int output = 0; output < into.length; output++) {
            int node = tape.outputNodes[output];
            for (int i = 0; i < width; i++) {
                into[output][i] = node < 0 ? 0 : tape.outputScale[output] * rows[node * width + i];
            }
        }
    }

    private void forward() {
        int width = tape.inputs;
        if (rows.length == 0) {
            prepareForward();
        }
        double[] row = rows;
        Arrays.fill(row, width * width, row.length, 0);
        for (int node = width; node < tape.size; node++) {
            int to = node * width;
            for (int e = tape.firstEdge[node]; e < tape.firstEdge[node + 1]; e++) {
                double slope = slopes[e];
                if (slope != 0) {
                    int source = tape.edgeSource[e];
                    int from = source * width;
                    for (int i = firstInput[source], end = endInput[source]; i < end; i++) {
                        row[to + i] += slope * row[from + i];
                    }
                }
            }
        }
    }

    private void prepareForward() {
        int width = tape.inputs;
        rows = new double[tape.size * width];
        firstInput = new int[tape.size];
        endInput = new int[tape.size];
        for (int node = 0; node < tape.size; node++) {
            firstInput[node] = Math.min(node, width);
            if (node < width) {
                rows[node * width + node] = 1;
                endInput[node] = node + 1;
            }
            for (int e = tape.firstEdge[node]; e < tape.firstEdge[node + 1]; e++) {
                firstInput[node] = Math.min(firstInput[node], firstInput[tape.edgeSource[e]]);
                endInput[node] = Math.max(endInput[node], endInput[tape.edgeSource[e]]);
            }
        }
    }
}
