package org.saltern.expr;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * Collects the expressions of one model and compiles them to tapes. For one thread only; the tapes are for any. Saltern
 * makes the graphs of a case. A plugin needs one only to test an expression or a solver on variables of its own.
 */
public final class Graph {
    private static final int NONE = -1;
    private static final int FIRST_CAPACITY = 1024;

    // Per node: three operands, and three numbers (two weights and a constant).
    private Op[] ops = new Op[FIRST_CAPACITY];
    private int[] operands = new int[3 * FIRST_CAPACITY];
    private double[] numbers = new double[3 * FIRST_CAPACITY];
    private int size;
    private int calls;
    /** Open addressing; holds node + 1. */
    private int[] shared = new int[2 * FIRST_CAPACITY];

    private final List<Block> blocks = new ArrayList<>();
    private final TapeCompiler compiler = new TapeCompiler(this);

    /** A new independent variable. */
    public Expr variable() {
        return new Expr(this, append(Op.INPUT, NONE, NONE, NONE, 0, 0, 0), 1, 0);
    }

    /**
     * Makes a variable the root of a residual that was built on it: the value strictly between its bounds at which
     * the residual changes sign. Where roots nest, define the inner ones first.
     *
     * @param failure what to report at a point where there is no root
     */
    public void defineRoot(Expr variable, Unknown bounds, Expr residual, String failure) {
        defineImplicit(List.of(variable), List.of(bounds), List.of(residual), body -> new RootSolver(body, failure));
    }

    /** As {@link #defineRoot}, for as many residuals as variables. */
    public void defineSystem(List<Expr> variables, List<Unknown> bounds, List<Expr> residuals, String failure) {
        defineImplicit(variables, bounds, residuals, body -> new SystemSolver(body, false, failure));
    }

    /**
     * Makes variables the fixed point of a loop that gives their {@code next} values. They are not negative, and are
     * all of one dimension.
     */
    public void defineLoop(List<Expr> variables, List<Expr> starts, List<Expr> next, String failure) {
        List<Unknown> bounds = new ArrayList<>();
        List<Expr> residuals = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            bounds.add(new Unknown(Expr.ZERO, Expr.of(Double.MAX_VALUE), starts.get(i)));
            residuals.add(variables.get(i).minus(next.get(i)));
        }
        defineImplicit(variables, bounds, residuals, body -> new SystemSolver(body, true, failure));
    }

    /** The outputs of plain Java, which is differentiated by finite differences. */
    public List<Expr> call(ExternalFunction function, List<Expr> inputs, int outputCount) {
        calls++;
        int[] inputNodes = inputs.stream().mapToInt(this::nodeOf).toArray();
        List<Expr> outputs = new ArrayList<>();
        for (int i = 0; i < outputCount; i++) {
            outputs.add(variable());
        }
        attach(new Block(
                variableNodes(outputs),
                inputNodes,
                inputNodes.length,
                plateaus -> new DifferencedCall(function, outputCount)));
        return outputs;
    }

    /** How many times plain Java has been put in, which no proof can enclose. */
    public int callCount() {
        return calls;
    }

    /** Compiles the outputs as functions of the variables, leaving out whatever they do not need. */
    public Tape compile(List<Expr> variables, List<Expr> outputs) {
        outputs.forEach(this::requireOwn);
        return compiler.compile(variableNodes(variables), outputs);
    }

    private void defineImplicit(
            List<Expr> variables,
            List<Unknown> bounds,
            List<Expr> residuals,
            Function<Evaluator, Block.Solver> solver) {
        if (variables.size() != residuals.size()) {
            throw new IllegalArgumentException(
                    variables.size() + " unknowns need as many residuals, but got " + residuals.size());
        }
        residuals.forEach(this::requireOwn);
        int[] unknowns = variableNodes(variables);
        int[] parameters = compiler.parametersOf(unknowns, residuals);
        Tape body = compiler.compile(Ints.concat(unknowns, parameters), residuals);
        int[] blockOperands = Arrays.copyOf(parameters, parameters.length + 3 * unknowns.length);
        int at = parameters.length;
        for (Unknown unknown : bounds) {
            blockOperands[at++] = nodeOf(unknown.low());
            blockOperands[at++] = nodeOf(unknown.high());
            blockOperands[at++] = nodeOf(unknown.start());
        }
        Function<Plateaus, Block.Solver> solvers = plateaus -> solver.apply(new Evaluator(body, plateaus));
        attach(new Block(unknowns, blockOperands, parameters.length, solvers));
    }

    private void attach(Block block) {
        for (int node : block.outputs()) {
            ops[node] = Op.BLOCK;
            operands[3 * node] = blocks.size();
        }
        blocks.add(block);
    }

    private int[] variableNodes(List<Expr> variables) {
        int[] nodes = new int[variables.size()];
        for (int i = 0; i < nodes.length; i++) {
            Expr variable = variables.get(i);
            if (variable.graph != this
                    || variable.scale != 1
                    || variable.offset != 0
                    || ops[variable.node] != Op.INPUT) {
                throw new IllegalArgumentException(variable + " is not a free variable of this graph");
            }
            nodes[i] = variable.node;
        }
        return nodes;
    }

    void requireOwn(Expr expr) {
        if (expr.graph != null && expr.graph != this) {
            throw new IllegalArgumentException(
                    "An expression from one model was used in another; keep none between calls");
        }
    }

    boolean reachesAny(int from, BitSet targets) {
        BitSet seen = new BitSet();
        BitSet pending = new BitSet();
        pending.set(from);
        for (int node = from; node >= 0 && !targets.get(node); node = pending.length() - 1) {
            seen.set(node);
            pending.clear(node);
            for (int k = 0, operand; (operand = operand(node, k)) >= 0; k++) {
                pending.set(operand, !seen.get(operand));
            }
        }
        return !pending.isEmpty();
    }

    /** A node that has the value of the expression. */
    int nodeOf(Expr expr) {
        requireOwn(expr);
        if (expr.graph != null && expr.scale == 1 && expr.offset == 0) {
            return expr.node;
        }
        return intern(Op.LINEAR, expr.node, NONE, NONE, expr.scale, 0, expr.offset);
    }

    int weightedSum(int a, double weightA, int b, double weightB) {
        return a < b
                ? intern(Op.LINEAR, a, b, NONE, weightA, weightB, 0)
                : intern(Op.LINEAR, b, a, NONE, weightB, weightA, 0);
    }

    int unary(Op op, int a, double constant) {
        return intern(op, a, NONE, NONE, 0, 0, constant);
    }

    int binary(Op op, int a, int b) {
        return intern(op, a, b, NONE, 0, 0, 0);
    }

    int ifNegative(int test, int negative, int otherwise) {
        return intern(Op.IF_NEGATIVE, test, negative, otherwise, 0, 0, 0);
    }

    private int intern(Op op, int a, int b, int c, double weightA, double weightB, double constant) {
        if (size == ops.length) {
            grow();
        }
        int slot = hash(op, a, b, weightA, weightB, constant) & (shared.length - 1);
        for (; shared[slot] != 0; slot = (slot + 1) & (shared.length - 1)) {
            int node = shared[slot] - 1;
            int at = 3 * node;
            if (ops[node] == op
                    && operands[at] == a
                    && operands[at + 1] == b
                    && operands[at + 2] == c
                    && numbers[at] == weightA
                    && numbers[at + 1] == weightB
                    && numbers[at + 2] == constant) {
                return node;
            }
        }
        int node = append(op, a, b, c, weightA, weightB, constant);
        shared[slot] = node + 1;
        return node;
    }

    @SuppressWarnings("EnumOrdinal") // An enum's hashCode is a native call.
    private static int hash(Op op, int a, int b, double weightA, double weightB, double constant) {
        long mixed = ((a * 1_000_003L + b) * 31 + op.ordinal()) * 0x9E3779B97F4A7C15L;
        mixed += Double.doubleToRawLongBits(weightA + 0.37 * weightB + 0.73 * constant);
        return (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 33);
    }

    private int append(Op op, int a, int b, int c, double weightA, double weightB, double constant) {
        if (size == ops.length) {
            grow();
        }
        int at = 3 * size;
        ops[size] = op;
        operands[at] = a;
        operands[at + 1] = b;
        operands[at + 2] = c;
        numbers[at] = weightA;
        numbers[at + 1] = weightB;
        numbers[at + 2] = constant;
        return size++;
    }

    private void grow() {
        ops = Arrays.copyOf(ops, 2 * size);
        operands = Arrays.copyOf(operands, 6 * size);
        numbers = Arrays.copyOf(numbers, 6 * size);
        shared = new int[4 * size];
        for (int node = 0; node < size; node++) {
            if (ops[node] != Op.INPUT && ops[node] != Op.BLOCK) {
                int at = 3 * node;
                int slot =
                        hash(ops[node], operands[at], operands[at + 1], numbers[at], numbers[at + 1], numbers[at + 2]);
                while (shared[slot & (shared.length - 1)] != 0) {
                    slot++;
                }
                shared[slot & (shared.length - 1)] = node + 1;
            }
        }
    }

    /** How many nodes it has. */
    public int size() {
        return size;
    }

    int capacity() {
        return ops.length;
    }

    Op op(int node) {
        return ops[node];
    }

    Block block(int node) {
        return blocks.get(operands[3 * node]);
    }

    /** The operand at a position, or -1 past the last. */
    int operand(int node, int position) {
        if (ops[node] == Op.BLOCK) {
            int[] all = block(node).operands();
            return position < all.length ? all[position] : NONE;
        }
        return position < 3 ? operands[3 * node + position] : NONE;
    }

    double weight(int node, int position) {
        return numbers[3 * node + position];
    }

    double constant(int node) {
        return numbers[3 * node + 2];
    }
}
