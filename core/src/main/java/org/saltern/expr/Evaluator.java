package org.saltern.expr;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Values and exact derivatives of a tape, for one thread. Inner solvers start from their last solution, so the same
 * sequence of points gives the same bits.
 */
public final class Evaluator {
    private final Tape tape;
    private final Plateaus plateaus;
    private final double[] values;
    /** The slope of each node along each of its edges, at the last point. */
    private final double[] slopes;

    private final Block.Solver[] solvers;
    private final double[][] blockOperands;
    private final double[][] blockOutputs;
    private final Sweeps sweeps;
    private boolean blocksDifferentiated;
    private @Nullable String failure;

    Evaluator(Tape tape, Plateaus plateaus) {
        this.tape = tape;
        this.plateaus = plateaus;
        values = new double[tape.size];
        slopes = tape.edgeWeight.clone();
        solvers = new Block.Solver[tape.blocks.size()];
        blockOperands = new double[solvers.length][];
        blockOutputs = new double[solvers.length][];
        for (int b = 0; b < solvers.length; b++) {
            Block block = tape.blocks.get(b);
            solvers[b] = block.solvers().apply(plateaus);
            blockOperands[b] = new double[block.operands().length];
            blockOutputs[b] = new double[block.outputs().length];
        }
        sweeps = new Sweeps(tape, slopes);
    }

    /** The tape that it evaluates. */
    public Tape tape() {
        return tape;
    }

    /** Lets every {@link Expr#positivePart()} go negative, or stops that. */
    public void tiltPlateaus(boolean tilted) {
        plateaus.tilted = tilted;
    }

    /** Whether a positive part met a negative argument at the last point, so that tilting may have mattered. */
    public boolean reachedPlateau() {
        return plateaus.reached;
    }

    /** Moves to a point. False if an inner solver fails there or an output is not finite. */
    public boolean evaluate(double[] inputs) {
        plateaus.reached = false;
        return evaluateNested(inputs);
    }

    /** Why an inner solver failed at the last point. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** The value of an output at the last point. */
    public double output(int index) {
        return tape.outputScale[index] * values[tape.outputNodes[index]] + tape.outputOffset[index];
    }

    /** The slopes of one output along every input, at the last point. */
    public void gradient(int output, double[] into) {
        differentiateBlocks();
        sweeps.gradient(output, into);
    }

    /** The slopes of the first outputs, one for each row given, at the last point. */
    public void jacobian(double[][] into) {
        differentiateBlocks();
        sweeps.jacobian(into);
    }

    boolean evaluateNested(double[] inputs) {
        System.arraycopy(inputs, 0, values, 0, tape.inputs);
        blocksDifferentiated = false;
        failure = null;
        // The node after the inputs is always zero.
        int from = tape.inputs + 1;
        for (int b = 0; b < solvers.length; b++) {
            forward(from, tape.blockNodes[b]);
            if (!solveBlock(b)) {
                return false;
            }
            from = tape.blockNodes[b] + blockOutputs[b].length;
        }
        forward(from, tape.size);
        double zeroIfAllFinite = 0;
        for (int i = 0; i < tape.outputNodes.length; i++) {
            zeroIfAllFinite += 0 * output(i);
        }
        return zeroIfAllFinite == 0;
    }

    private void forward(int from, int to) {
        Op[] ops = tape.ops;
        int[] firstEdge = tape.firstEdge;
        int[] source = tape.edgeSource;
        double[] v = values;
        double[] slope = slopes;
        double[] weight = tape.edgeWeight;
        double[] offset = tape.edgeOffset;
        for (int node = from; node < to; node++) {
            Op op = ops[node];
            int e = firstEdge[node];
            int end = firstEdge[node + 1];
            double a = weight[e] * v[source[e]] + offset[e];
            if (end == e + 1) {
                v[node] = function(op, tape.constants[node], a, e);
                continue;
            }
            double b = weight[e + 1] * v[source[e + 1]] + offset[e + 1];
            if (op == Op.TIMES) {
                slope[e] = b * weight[e];
                slope[e + 1] = a * weight[e + 1];
                v[node] = a * b;
            } else if (op == Op.LINEAR) {
                double sum = tape.constants[node] + a + b;
                for (e += 2; e < end; e++) {
                    sum += weight[e] * v[source[e]];
                }
                v[node] = sum;
            } else if (op == Op.OVER) {
                double reciprocal = 1 / b;
                double quotient = a * reciprocal;
                slope[e] = reciprocal * weight[e];
                slope[e + 1] = -quotient * reciprocal * weight[e + 1];
                v[node] = quotient;
            } else if (op == Op.IF_NEGATIVE) {
                slope[e] = 0;
                slope[e + 1] = a < 0 ? weight[e + 1] : 0;
                slope[e + 2] = a < 0 ? 0 : weight[e + 2];
                v[node] = a < 0 ? b : Double.isNaN(a) ? a : weight[e + 2] * v[source[e + 2]] + offset[e + 2];
            } else {
                boolean second = op == Op.MAX ? b > a : b < a;
                slope[e] = second ? 0 : weight[e];
                slope[e + 1] = second ? weight[e + 1] : 0;
                v[node] = second || Double.isNaN(b) ? b : a;
            }
        }
    }

    private double function(Op op, double constant, double a, int edge) {
        double value;
        double slope;
        switch (op) {
            case POWER -> {
                value = Elementary.power(a, constant);
                slope = Elementary.powerSlope(a, constant, value);
            }
            case EXP -> {
                value = Math.exp(a);
                slope = value;
            }
            case LOG -> {
                value = Math.log(a);
                slope = 1 / a;
            }
            case SQRT -> {
                value = Math.sqrt(a);
                slope = Elementary.powerSlope(a, 0.5, value);
            }
            case TANH -> {
                value = Math.tanh(a);
                slope = 1 - value * value;
            }
            case POSITIVE_PART -> {
                plateaus.reached |= a < 0;
                boolean flat = a < 0 && !plateaus.tilted;
                value = flat ? 0 : a;
                slope = flat ? 0 : 1;
            }
            case LINEAR -> {
                value = a + constant;
                slope = 1;
            }
            default -> throw new IllegalStateException(op + " is not a function");
        }
        slopes[edge] = slope * tape.edgeWeight[edge];
        return value;
    }

    private boolean solveBlock(int b) {
        int node = tape.blockNodes[b];
        double[] operands = blockOperands[b];
        int[] sources = tape.blockSources[b];
        for (int k = 0; k < operands.length; k++) {
            operands[k] = values[sources[k]];
        }
        failure = solvers[b].solve(operands, blockOutputs[b]);
        System.arraycopy(blockOutputs[b], 0, values, node, blockOutputs[b].length);
        return failure == null;
    }

    private void differentiateBlocks() {
        if (!blocksDifferentiated) {
            for (int b = 0; b < solvers.length; b++) {
                solvers[b].differentiate(blockOperands[b], blockOutputs[b], slopes, tape.firstEdge[tape.blockNodes[b]]);
            }
            blocksDifferentiated = true;
        }
    }
}
