package org.saltern.expr;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.saltern.internal.guard.PluginCalls;

/**
 * An immutable expression. Arithmetic on constants folds at once, and equal expressions share one node, so a model
 * can be written as its formulas read.
 */
public final class Expr {
    public static final Expr ZERO = new Expr(null, -1, 0, 0);
    public static final Expr ONE = new Expr(null, -1, 0, 1);

    // The value is scale * node + offset, so unit conversions and shifts cost no node.
    final @Nullable Graph graph;
    final int node;
    final double scale;
    final double offset;

    Expr(@Nullable Graph graph, int node, double scale, double offset) {
        this.graph = graph;
        this.node = node;
        this.scale = scale;
        this.offset = offset;
    }

    /** A constant. */
    public static Expr of(double constant) {
        return new Expr(null, -1, 0, constant);
    }

    /** The sum of {@code term(0)} to {@code term(count - 1)}. */
    public static Expr sum(int count, IntFunction<Expr> term) {
        // Leading constants are added as numbers: procedures sum over the species of constant streams.
        double constant = 0;
        Expr sum = null;
        for (int i = 0; i < count; i++) {
            Expr next = term.apply(i);
            if (sum != null) {
                sum = sum.plus(next);
            } else if (next.graph == null) {
                constant += next.offset;
            } else {
                sum = next.plus(constant);
            }
        }
        return sum == null ? of(constant) : sum;
    }

    /** The sum of the terms; zero if there are none. */
    public static Expr sum(Collection<Expr> terms) {
        Expr sum = ZERO;
        for (Expr term : terms) {
            sum = sum.plus(term);
        }
        return sum;
    }

    /**
     * The outputs of plain Java, differentiated by differences along the inputs that vary. If none does it runs at
     * once, and a failure gives NaN.
     */
    public static List<Expr> call(ExternalFunction function, List<Expr> inputs, int outputCount) {
        double[] constants = inputs.stream().mapToDouble(input -> input.offset).toArray();
        int[] varying = IntStream.range(0, inputs.size())
                .filter(i -> !inputs.get(i).isConstant())
                .toArray();
        if (varying.length == 0) {
            double[] outputs = new double[outputCount];
            boolean failed = function.evaluate(constants, outputs).isPresent();
            return Arrays.stream(outputs)
                    .mapToObj(output -> of(failed ? Double.NaN : output))
                    .toList();
        }
        ExternalFunction ofVarying = (values, outputs) -> {
            double[] all = constants.clone();
            for (int k = 0; k < varying.length; k++) {
                all[varying[k]] = values[k];
            }
            return PluginCalls.call(function, () -> "in a function of its own", () -> function.evaluate(all, outputs));
        };
        return Objects.requireNonNull(inputs.get(varying[0]).graph)
                .call(ofVarying, Arrays.stream(varying).mapToObj(inputs::get).toList(), outputCount);
    }

    /** Whether it depends on no decision or stream. That varies between builds, so let it change no result. */
    public boolean isConstant() {
        return graph == null;
    }

    /** Whether this is built on any of the others, whatever their scale and offset. */
    public boolean dependsOnAny(Collection<Expr> others) {
        if (graph == null) {
            return false;
        }
        BitSet nodes = new BitSet();
        for (Expr other : others) {
            if (other.graph == graph) {
                nodes.set(other.node);
            }
        }
        return !nodes.isEmpty() && graph.reachesAny(node, nodes);
    }

    /** The value of a constant. */
    public double value() {
        if (graph != null) {
            throw new IllegalStateException(
                    "This expression depends on a decision or a stream, so it has no value yet");
        }
        return offset;
    }

    public Expr plus(double constant) {
        return constant == 0 ? this : new Expr(graph, node, scale, offset + constant);
    }

    public Expr plus(Expr other) {
        if (other.graph == null) {
            return plus(other.offset);
        }
        if (graph == null) {
            return other.plus(offset);
        }
        Graph shared = sharedGraph(other);
        if (node == other.node) {
            double sum = scale + other.scale;
            return sum == 0 ? of(offset + other.offset) : new Expr(shared, node, sum, offset + other.offset);
        }
        return new Expr(shared, shared.weightedSum(node, scale, other.node, other.scale), 1, offset + other.offset);
    }

    public Expr minus(double constant) {
        return plus(-constant);
    }

    public Expr minus(Expr other) {
        return plus(other.negate());
    }

    public Expr negate() {
        return times(-1);
    }

    public Expr times(double constant) {
        return constant == 0 ? ZERO : new Expr(graph, node, scale * constant, offset * constant);
    }

    public Expr times(Expr other) {
        if (other.graph == null) {
            return times(other.offset);
        }
        if (graph == null) {
            return other.times(offset);
        }
        Graph shared = sharedGraph(other);
        int left = factorNode(shared);
        int right = other.factorNode(shared);
        int product = shared.binary(Op.TIMES, Math.min(left, right), Math.max(left, right));
        return new Expr(shared, product, factorScale() * other.factorScale(), 0);
    }

    /** Division. */
    public Expr over(double constant) {
        return graph == null ? of(offset / constant) : new Expr(graph, node, scale / constant, offset / constant);
    }

    /** Division. A proof is tight only if limits keep the divisor away from zero. */
    public Expr over(Expr other) {
        Graph shared = other.graph;
        if (shared == null) {
            return over(other.offset);
        }
        if (graph == null) {
            return offset == 0 ? ZERO : other.pow(-1).times(offset);
        }
        int left = factorNode(sharedGraph(other));
        int right = other.factorNode(shared);
        double ratio = factorScale() / other.factorScale();
        return left == right ? of(ratio) : new Expr(shared, shared.binary(Op.OVER, left, right), ratio, 0);
    }

    /** With a fractional exponent, a negative base counts as zero: a flow or size is negative only by round-off. */
    public Expr pow(double exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? ONE : this;
        }
        return graph == null ? of(Elementary.power(offset, exponent)) : unary(graph, Op.POWER, exponent);
    }

    /** For a positive base. */
    public Expr pow(Expr exponent) {
        return exponent.isConstant()
                ? pow(exponent.offset)
                : log().times(exponent).exp();
    }

    /** The polynomial in this with these coefficients, the constant first. */
    public Expr polynomial(double... coefficients) {
        if (graph == null) {
            // Without an object for each step: procedures evaluate the fluid's correlations on constants.
            double value = 0;
            for (int i = coefficients.length - 1; i >= 0; i--) {
                value = value * offset + coefficients[i];
            }
            return of(value);
        }
        Expr sum = ZERO;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum.times(this).plus(coefficients[i]);
        }
        return sum;
    }

    /** For a value that is not negative. */
    public Expr sqrt() {
        return graph == null ? of(Math.sqrt(offset)) : unary(graph, Op.SQRT, 0);
    }

    /** The exponential function. */
    public Expr exp() {
        return graph == null ? of(Math.exp(offset)) : unary(graph, Op.EXP, 0);
    }

    /** The natural logarithm. */
    public Expr log() {
        return graph == null ? of(Math.log(offset)) : unary(graph, Op.LOG, 0);
    }

    public Expr tanh() {
        return graph == null ? of(Math.tanh(offset)) : unary(graph, Op.TANH, 0);
    }

    /** The smaller of the two. */
    public Expr min(double constant) {
        return min(of(constant));
    }

    /** The smaller of the two. */
    public Expr min(Expr other) {
        return isConstant() && other.isConstant() ? of(Math.min(offset, other.offset)) : binary(Op.MIN, other);
    }

    /** The larger of the two. */
    public Expr max(double constant) {
        return max(of(constant));
    }

    /** The larger of the two. */
    public Expr max(Expr other) {
        return isConstant() && other.isConstant() ? of(Math.max(offset, other.offset)) : binary(Op.MAX, other);
    }

    /** The nearest value between the two ends. */
    public Expr clip(double least, double most) {
        return max(least).min(most);
    }

    /**
     * The same value as {@code max(0)}, for a yield that only starts past a threshold. A search may let it go
     * negative at first, to have a slope towards the threshold; results never do.
     */
    public Expr positivePart() {
        return graph == null ? of(Math.max(0, offset)) : unary(graph, Op.POSITIVE_PART, 0);
    }

    /** A piecewise law: {@code below} while this is less than the threshold, else {@code otherwise}. */
    public Expr ifBelow(double threshold, Expr below, Expr otherwise) {
        if (graph == null) {
            return offset < threshold ? below : otherwise;
        }
        int choice = graph.ifNegative(graph.nodeOf(minus(threshold)), graph.nodeOf(below), graph.nodeOf(otherwise));
        return new Expr(graph, choice, 1, 0);
    }

    private Expr unary(Graph owner, Op op, double constant) {
        return new Expr(owner, owner.unary(op, owner.nodeOf(this), constant), 1, 0);
    }

    private Expr binary(Op op, Expr other) {
        Graph shared = sharedGraph(other);
        return new Expr(shared, shared.binary(op, shared.nodeOf(this), shared.nodeOf(other)), 1, 0);
    }

    private int factorNode(Graph owner) {
        return offset == 0 ? node : owner.nodeOf(this);
    }

    private double factorScale() {
        return offset == 0 ? scale : 1;
    }

    private Graph sharedGraph(Expr other) {
        Graph shared = Objects.requireNonNull(graph == null ? other.graph : graph);
        shared.requireOwn(other);
        return shared;
    }

    /** Equal if built the same way, which is stricter than being equal in value. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expr that
                && graph == that.graph
                && node == that.node
                && scale == that.scale
                && offset == that.offset;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * node + Double.hashCode(scale + 0.0)) + Double.hashCode(offset + 0.0);
    }

    @Override
    public String toString() {
        return graph == null ? Double.toString(offset) : scale + " * n" + node + " + " + offset;
    }
}
