package org.saltern.expr;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Orders the nodes that some outputs need, and flattens chains of sums on the way. */
final class TapeCompiler {
    private final Graph graph;

    // Scratch space by graph node, valid where visitedIn holds the current pass.
    private int pass;
    private int[] visitedIn = {};
    private int[] uses = {};
    /** A graph node has the value scale * (the tape's node at its position) + shift. */
    private int[] position = {};

    private double[] scale = {};
    private double[] shift = {};
    private boolean[] marked = {};
    private int[] order = {};
    private int[] stack = {};
    private int[] nextOperand = {};
    private double[] stackWeight = {};
    /** The terms of the sum being emitted: its tape nodes, and by tape node their weights, which are otherwise zero. */
    private int[] terms = {};

    private double[] termWeight = {};
    private int termCount;
    /** The tape node that is always zero, on which constants stand. */
    private int zero;

    private int ordered;
    private int edgeCount;

    TapeCompiler(Graph graph) {
        this.graph = graph;
    }

    /** The nodes that feed the part of the residuals that depends on the unknowns, without depending on them. */
    int[] parametersOf(int[] unknowns, List<Expr> residuals) {
        begin(unknowns);
        int oldest = Integer.MAX_VALUE;
        for (int unknown : unknowns) {
            marked[unknown] = true;
            oldest = Math.min(oldest, unknown);
        }
        for (Expr residual : residuals) {
            visit(residual.node, oldest);
        }
        BitSet parameters = new BitSet();
        for (int i = 0; i < ordered; i++) {
            int node = order[i];
            if (node > oldest && usesMarked(node)) {
                marked[node] = true;
                for (int k = 0, operand; (operand = graph.operand(node, k)) >= 0; k++) {
                    parameters.set(operand, !marked[operand]);
                }
            }
        }
        for (Expr residual : residuals) {
            if (residual.node >= 0 && !marked[residual.node]) {
                parameters.set(residual.node);
            }
        }
        int[] nodes = new int[parameters.cardinality()];
        for (int i = 0, node = -1; i < nodes.length; i++) {
            node = parameters.nextSetBit(node + 1);
            nodes[i] = node;
        }
        return nodes;
    }

    private boolean usesMarked(int node) {
        for (int k = 0, operand; (operand = graph.operand(node, k)) >= 0; k++) {
            if (marked[operand]) {
                return true;
            }
        }
        return false;
    }

    Tape compile(int[] inputs, List<Expr> outputs) {
        begin(inputs);
        for (Expr output : outputs) {
            visit(output.node, 0);
        }
        markSumsToInline();
        Tape.Builder tape = new Tape.Builder(inputs.length, ordered + 1, edgeCount);
        for (int i = 0; i < inputs.length; i++) {
            place(inputs[i], i, 1, 0);
        }
        zero = tape.node(Op.LINEAR, 0);
        for (int i = 0; i < ordered; i++) {
            if (!marked[order[i]]) {
                emit(order[i], tape);
            }
        }
        int[] nodes = new int[outputs.size()];
        double[] scales = new double[nodes.length];
        double[] offsets = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Expr output = outputs.get(i);
            boolean constant = output.node < 0;
            nodes[i] = constant ? zero : position[output.node];
            scales[i] = constant ? 0 : output.scale * scale[output.node];
            offsets[i] = constant ? output.offset : output.offset + output.scale * shift[output.node];
        }
        return tape.build(nodes, scales, offsets);
    }

    private void place(int node, int onTape, double times, double plus) {
        position[node] = onTape;
        scale[node] = times;
        shift[node] = plus;
    }

    /** A sum whose only use is in another sum needs no node of its own. Inputs have two uses from the start. */
    private void markSumsToInline() {
        for (int i = 0; i < ordered; i++) {
            if (graph.op(order[i]) == Op.LINEAR) {
                for (int k = 0, operand; (operand = graph.operand(order[i], k)) >= 0; k++) {
                    marked[operand] = graph.op(operand) == Op.LINEAR && uses[operand] == 1;
                }
            }
        }
    }

    private void emit(int node, Tape.Builder tape) {
        Op op = graph.op(node);
        if (op == Op.INPUT) {
            throw new IllegalArgumentException("An output depends on a variable that is not among the inputs");
        }
        if (op == Op.LINEAR) {
            emitSum(node, tape);
            return;
        }
        if (op == Op.BLOCK) {
            place(node, emitBlockOutput(node, tape), 1, 0);
            return;
        }
        for (int k = 0, operand; (operand = graph.operand(node, k)) >= 0; k++) {
            tape.edge(position[operand], scale[operand], shift[operand]);
        }
        place(node, tape.node(op, graph.constant(node)), 1, 0);
    }

    private int emitBlockOutput(int node, Tape.Builder tape) {
        Block block = graph.block(node);
        int[] operands = block.operands();
        boolean first = block.outputs()[0] == node;
        for (int k = 0; first && k < operands.length; k++) {
            giveOwnNode(operands[k], tape);
        }
        for (int k = 0; k < block.parameters(); k++) {
            tape.edge(position[operands[k]], 0, 0);
        }
        if (!first) {
            return tape.node(Op.BLOCK_CONTINUED, 0);
        }
        int[] sources = new int[operands.length];
        Arrays.setAll(sources, k -> position[operands[k]]);
        return tape.block(block, sources);
    }

    /** Inner solvers read their operands unscaled. */
    private void giveOwnNode(int node, Tape.Builder tape) {
        if (scale[node] != 1 || shift[node] != 0) {
            tape.edge(position[node], scale[node], 0);
            place(node, tape.node(Op.LINEAR, shift[node]), 1, 0);
        }
    }

    /** A sum of one term or none is only a scale and a shift, which its users' edges carry. */
    private void emitSum(int sum, Tape.Builder tape) {
        double constant = collectTerms(sum);
        if (termCount == 0) {
            place(sum, zero, 1, constant);
        } else if (termCount == 1) {
            place(sum, terms[0], termWeight[terms[0]], constant);
            termWeight[terms[0]] = 0;
        } else {
            for (int i = 0; i < termCount; i++) {
                tape.edge(terms[i], termWeight[terms[i]], 0);
                termWeight[terms[i]] = 0;
            }
            place(sum, tape.node(Op.LINEAR, constant), 1, 0);
        }
    }

    private void addTerm(int onTape, double weight) {
        if (termWeight[onTape] == 0) {
            terms[termCount++] = onTape;
        }
        termWeight[onTape] += weight;
    }

    /** Collects the terms of a sum and of the sums inlined in it, and gives their constant. */
    private double collectTerms(int sum) {
        termCount = 0;
        double constant = 0;
        int depth = 0;
        stack[0] = sum;
        stackWeight[0] = 1;
        while (depth >= 0) {
            int node = stack[depth];
            double weight = stackWeight[depth--];
            constant += weight * graph.constant(node);
            for (int k = 0, operand; (operand = graph.operand(node, k)) >= 0; k++) {
                if (marked[operand]) {
                    stack[++depth] = operand;
                    stackWeight[depth] = weight * graph.weight(node, k);
                } else {
                    constant += weight * graph.weight(node, k) * shift[operand];
                    addTerm(position[operand], weight * graph.weight(node, k) * scale[operand]);
                }
            }
        }
        return constant;
    }

    private void begin(int[] inputs) {
        if (visitedIn.length < graph.size()) {
            int capacity = graph.capacity();
            visitedIn = new int[capacity];
            uses = new int[capacity];
            position = new int[capacity];
            scale = new double[capacity];
            shift = new double[capacity];
            terms = new int[2 * capacity];
            termWeight = new double[capacity + 1];
            marked = new boolean[capacity];
            order = new int[capacity];
            stack = new int[capacity];
            nextOperand = new int[capacity];
            stackWeight = new double[capacity];
        }
        pass++;
        ordered = 0;
        edgeCount = 0;
        for (int input : inputs) {
            enter(input);
            uses[input] = 2;
        }
    }

    /** Depth first, operands before their users; nodes older than {@code oldest} are taken as leaves. */
    private void visit(int root, int oldest) {
        if (root < 0 || !enter(root)) {
            return;
        }
        int depth = 0;
        stack[0] = root;
        nextOperand[0] = 0;
        while (depth >= 0) {
            int node = stack[depth];
            int operand = node < oldest ? -1 : graph.operand(node, nextOperand[depth]++);
            if (operand < 0) {
                finish(node, nextOperand[depth--]);
            } else if (enter(operand)) {
                stack[++depth] = operand;
                nextOperand[depth] = 0;
            }
        }
    }

    private boolean enter(int node) {
        if (visitedIn[node] == pass) {
            uses[node]++;
            return false;
        }
        visitedIn[node] = pass;
        uses[node] = 1;
        marked[node] = false;
        return true;
    }

    /** The outputs of a block stand together, whichever of them was reached first. */
    private void finish(int node, int operandCount) {
        if (graph.op(node) != Op.BLOCK) {
            order[ordered++] = node;
            edgeCount += operandCount;
            return;
        }
        for (int output : graph.block(node).outputs()) {
            enter(output);
            order[ordered++] = output;
            edgeCount += graph.block(node).parameters();
        }
    }
}
