package org.saltern.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Expressions compiled to flat arrays. Immutable; each thread works through its own {@link Evaluator}. */
public final class Tape {
    final int inputs;
    final int size;
    final Op[] ops;
    /** The constant of a sum, the exponent of a power, or the index of a block. */
    final double[] constants;
    /** The operands of node n are the edges from firstEdge[n] up to firstEdge[n + 1]. */
    final int[] firstEdge;

    final int[] edgeSource;
    final int[] edgeTarget;
    /** An operand is edgeWeight * source + edgeOffset, so scaling and shifting take no node. */
    final double[] edgeWeight;

    final double[] edgeOffset;
    final List<Block> blocks;
    final int[] blockNodes;
    /** For each block, the nodes of all its operands; only its parameters have edges. */
    final int[][] blockSources;
    /** Output i is outputScale[i] * node + outputOffset[i]. */
    final int[] outputNodes;

    final double[] outputScale;
    final double[] outputOffset;

    private Tape(Builder built, int[] outputNodes, double[] outputScale, double[] outputOffset) {
        inputs = built.inputs;
        size = built.size;
        ops = built.ops;
        constants = built.constants;
        firstEdge = built.firstEdge;
        edgeSource = Arrays.copyOf(built.edgeSource, built.edges);
        edgeTarget = Arrays.copyOf(built.edgeTarget, built.edges);
        edgeWeight = Arrays.copyOf(built.edgeWeight, built.edges);
        edgeOffset = Arrays.copyOf(built.edgeOffset, built.edges);
        blocks = built.blocks;
        blockNodes = new int[blocks.size()];
        Arrays.setAll(blockNodes, built.blockNodes::get);
        blockSources = built.blockSources.toArray(int[][]::new);
        this.outputNodes = outputNodes;
        this.outputScale = outputScale;
        this.outputOffset = outputOffset;
    }

    /** The number of variables it was compiled for. */
    public int inputCount() {
        return inputs;
    }

    /** The number of expressions it was compiled from. */
    public int outputCount() {
        return outputNodes.length;
    }

    /** Whether every output is a weighted sum of the inputs, plus a constant. */
    public boolean isAffine() {
        return Arrays.stream(ops, inputs, size).allMatch(Op.LINEAR::equals);
    }

    /**
     * The steps of the tape, inputs first.
     *
     * @throws IllegalStateException if it has an inner solver or a procedure
     */
    public List<Term> terms() {
        return IntStream.range(0, size).mapToObj(this::term).toList();
    }

    /** Which of the {@link #terms} an output is. */
    public Term.Operand output(int output) {
        return new Term.Operand(outputNodes[output], outputScale[output], outputOffset[output]);
    }

    private Term term(int node) {
        List<Term.Operand> operands = new ArrayList<>();
        for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
            operands.add(new Term.Operand(edgeSource[edge], edgeWeight[edge], edgeOffset[edge]));
        }
        if (ops[node] == Op.POSITIVE_PART) {
            // The first node after the inputs is always zero.
            operands.add(new Term.Operand(inputs, 1, 0));
        }
        Term.Kind kind = switch (ops[node]) {
            case INPUT -> Term.Kind.INPUT;
            case LINEAR -> Term.Kind.SUM;
            case TIMES -> Term.Kind.PRODUCT;
            case OVER -> Term.Kind.QUOTIENT;
            case POWER, SQRT -> Term.Kind.POWER;
            case EXP -> Term.Kind.EXP;
            case LOG -> Term.Kind.LOG;
            case TANH -> Term.Kind.TANH;
            case MIN -> Term.Kind.MIN;
            case MAX, POSITIVE_PART -> Term.Kind.MAX;
            case IF_NEGATIVE -> Term.Kind.IF_NEGATIVE;
            case BLOCK, BLOCK_CONTINUED -> throw new IllegalStateException("An inner solver is not a term");
        };
        return new Term(kind, operands, ops[node] == Op.SQRT ? 0.5 : constants[node]);
    }

    /** A new one, with state of its own. */
    public Evaluator evaluator() {
        return new Evaluator(this, new Plateaus());
    }

    /** Takes the edges of each node, then the node. */
    static final class Builder {
        private final int inputs;
        private final Op[] ops;
        private final double[] constants;
        private final int[] firstEdge;
        private final int[] edgeSource;
        private final int[] edgeTarget;
        private final double[] edgeWeight;
        private final double[] edgeOffset;
        private final List<Block> blocks = new ArrayList<>();
        private final List<Integer> blockNodes = new ArrayList<>();
        private final List<int[]> blockSources = new ArrayList<>();
        private int size;
        private int edges;

        Builder(int inputs, int mostNodes, int mostEdges) {
            this.inputs = inputs;
            size = inputs;
            ops = new Op[inputs + mostNodes];
            Arrays.fill(ops, 0, inputs, Op.INPUT);
            constants = new double[ops.length];
            firstEdge = new int[ops.length + 1];
            edgeSource = new int[mostEdges];
            edgeTarget = new int[mostEdges];
            edgeWeight = new double[mostEdges];
            edgeOffset = new double[mostEdges];
        }

        void edge(int source, double weight, double offset) {
            edgeSource[edges] = source;
            edgeTarget[edges] = size;
            edgeOffset[edges] = offset;
            edgeWeight[edges++] = weight;
        }

        int node(Op op, double constant) {
            ops[size] = op;
            constants[size] = constant;
            firstEdge[size + 1] = edges;
            return size++;
        }

        int block(Block block, int[] sources) {
            blockSources.add(sources);
            blockNodes.add(size);
            blocks.add(block);
            return node(Op.BLOCK, blocks.size() - 1);
        }

        Tape build(int[] outputNodes, double[] outputScale, double[] outputOffset) {
            return new Tape(this, outputNodes, outputScale, outputOffset);
        }
    }
}
