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
            solvers[b] = block.newSolver(plateaus);
            blockOperands[b] = new double[block.operands().length];
            blockOutputs[b] = new double[block.outputs().length];
        }
        sweeps = new Sweeps(tape, slopes);
    }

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

    public double output(int index) {
        int node = tape.outputNodes[index];
        return node < 0 ? tape.outputOffset[index] : tape.outputScale[index] * values[node] + tape.outputOffset[index];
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
        int from = tape.inputs;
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
        for (int node = from; node < to; node++) {
            Op op = ops[node];
            int e = firstEdge[node];
            if (op == Op.LINEAR) {
                double sum = tape.constants[node];
                for (int end = firstEdge[node + 1]; e < end; e++) {
                    sum += slope[e] * v[source[e]];
                }
                v[node] = sum;
            } else if (op == Op.TIMES) {
                double a = v[source[e]];
                double b = v[source[e + 1]];
                slope[e] = b;
                slope[e + 1] = a;
                v[node] = a * b;
            } else if (op == Op.OVER) {
                double reciprocal = 1 / v[source[e + 1]];
                double quotient = v[source[e]] * reciprocal;
                slope[e] = reciprocal;
                slope[e + 1] = -quotient * reciprocal;
                v[node] = quotient;
            } else if (op == Op.MAX || op == Op.MIN) {
                double a = v[source[e]];
                double b = v[source[e + 1]];
                boolean second = op == Op.MAX ? b > a : b < a;
                slope[e] = second ? 0 : 1;
                slope[e + 1] = second ? 1 : 0;
                v[node] = second || Double.isNaN(b) ? b : a;
            } else {
                v[node] = function(op, tape.constants[node], v[source[e]], e);
            }
        }
    }

    private double function(Op op, double constant, double a, int edge) {
        double value;
        switch (op) {
            case POWER -> {
                value = Elementary.power(a, constant);
                slopes[edge] = Elementary.powerSlope(a, constant, value);
            }
            case EXP -> {
                value = Math.exp(a);
                slopes[edge] = value;
            }
            case LOG -> {
                value = Math.log(a);
                slopes[edge] = 1 / a;
            }
            case SQRT -> {
                value = Math.sqrt(a);
                slopes[edge] = Elementary.powerSlope(a, 0.5, value);
            }
            case TANH -> {
                value = Math.tanh(a);
                slopes[edge] = 1 - value * value;
            }
            case POSITIVE_PART -> {
                plateaus.reached |= a < 0;
                boolean flat = a < 0 && !plateaus.tilted;
                value = flat ? 0 : a;
                slopes[edge] = flat ? 0 : 1;
            }
            case IF_NEGATIVE -> {
                value = Double.isNaN(a) ? a : values[tape.edgeSource[a < 0 ? edge + 1 : edge + 2]];
                slopes[edge + 1] = a < 0 ? 1 : 0;
                slopes[edge + 2] = a < 0 ? 0 : 1;
            }
            default -> throw new IllegalStateException(op + " is not a function");
        }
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
