package org.saltern.expr;

import java.util.Arrays;

/** The chain rule over a tape whose edge slopes are known. */
final class Sweeps {
    private static final double[] UNUSED = {};
    /** Outputs that share a backward sweep. Their seeds fit in registers, and neighbours tend to use the same nodes. */
    private static final int LANES = 4;

    private final Tape tape;
    private final double[] slopes;
    private double[] adjoints = UNUSED;
    private double[] laneAdjoints = UNUSED;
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
        double[] slope = slopes;
        int[] source = tape.edgeSource;
        int[] target = tape.edgeTarget;
        int last = tape.outputNodes[output];
        adjoint[last] = tape.outputScale[output];
        // One loop over all the edges is cheaper than a short one for each node.
        for (int e = tape.firstEdge[last + 1] - 1; e >= 0; e--) {
            double seed = adjoint[target[e]];
            if (seed != 0) {
                adjoint[source[e]] += slope[e] * seed;
            }
        }
        System.arraycopy(adjoint, 0, into, 0, tape.inputs);
        Arrays.fill(adjoint, 0, last + 1, 0);
    }

    /** Backward sweeps skip all that their outputs do not use, so they win unless the outputs are many. */
    void jacobian(double[][] into) {
        if (into.length <= LANES * tape.inputs) {
            for (int first = 0; first < into.length; first += LANES) {
                gradients(first, Math.min(LANES, into.length - first), into);
            }
            return;
        }
        forward();
        int width = tape.inputs;
        for (int output = 0; output < into.length; output++) {
            int node = tape.outputNodes[output];
            for (int i = 0; i < width; i++) {
                into[output][i] = tape.outputScale[output] * rows[node * width + i];
            }
        }
    }

    private void gradients(int first, int count, double[][] into) {
        if (laneAdjoints.length == 0) {
            laneAdjoints = new double[LANES * tape.size];
        }
        int last = -1;
        for (int lane = 0; lane < count; lane++) {
            int node = tape.outputNodes[first + lane];
            laneAdjoints[LANES * node + lane] = tape.outputScale[first + lane];
            last = Math.max(last, node);
        }
        backward(last);
        for (int lane = 0; lane < count; lane++) {
            double[] row = into[first + lane];
            for (int i = 0; i < tape.inputs; i++) {
                row[i] = laneAdjoints[LANES * i + lane];
            }
        }
        Arrays.fill(laneAdjoints, 0, LANES * tape.inputs, 0);
    }

    /** Walking the edges costs more than the arithmetic on them, so one walk serves all the lanes. */
    private void backward(int last) {
        double[] adjoint = laneAdjoints;
        double[] slope = slopes;
        int[] firstEdge = tape.firstEdge;
        int[] source = tape.edgeSource;
        for (int node = last; node >= tape.inputs; node--) {
            int at = LANES * node;
            double a = adjoint[at];
            double b = adjoint[at + 1];
            double c = adjoint[at + 2];
            double d = adjoint[at + 3];
            if (Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) == 0) {
                continue;
            }
            adjoint[at] = 0;
            adjoint[at + 1] = 0;
            adjoint[at + 2] = 0;
            adjoint[at + 3] = 0;
            int e = firstEdge[node];
            int end = firstEdge[node + 1];
            // Most nodes have two edges, and entering a loop costs more than both.
            if (e + 1 < end) {
                spread(adjoint, LANES * source[e], slope[e], a, b, c, d);
                spread(adjoint, LANES * source[e + 1], slope[e + 1], a, b, c, d);
                e += 2;
            }
            for (; e < end; e++) {
                spread(adjoint, LANES * source[e], slope[e], a, b, c, d);
            }
        }
    }

    private static void spread(double[] adjoint, int at, double slope, double a, double b, double c, double d) {
        adjoint[at] += slope * a;
        adjoint[at + 1] += slope * b;
        adjoint[at + 2] += slope * c;
        adjoint[at + 3] += slope * d;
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
