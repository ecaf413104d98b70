package org.saltern.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** Random formulas, built side by side as expressions and with commons-math3's own automatic derivatives. */
class RandomGraphTest {
    private record Twin(Expr ours, DerivativeStructure oracle) {}

    /** Few outputs take the backward sweeps, and many take the forward one. */
    @Property(tries = 300)
    void agreesOnValuesGradientsAndJacobians(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 5) int inputs,
            @ForAll @IntRange(min = 1, max = 25) int outputs) {
        Random random = new Random(seed);
        Graph graph = new Graph();
        double[] point = random.doubles(inputs, -2, 2).toArray();
        List<Twin> pool = new ArrayList<>();
        for (int i = 0; i < inputs; i++) {
            pool.add(new Twin(graph.variable(), new DerivativeStructure(inputs, 1, i, point[i])));
        }
        List<Expr> variables = pool.stream().map(Twin::ours).toList();
        pool.add(new Twin(Expr.of(0.7), new DerivativeStructure(inputs, 1, 0.7)));
        while (pool.size() < 60) {
            Twin next = combine(random, pool.get(random.nextInt(pool.size())), pool.get(random.nextInt(pool.size())));
            if (Math.abs(next.oracle().getValue()) < 20) {
                pool.add(next);
            }
        }
        List<Twin> wanted =
                random.ints(outputs, 0, pool.size()).mapToObj(pool::get).toList();
        Evaluator at = graph.compile(variables, wanted.stream().map(Twin::ours).toList())
                .evaluator();
        double[][] jacobian = new double[outputs][inputs];
        // An earlier point must leave nothing behind.
        at.evaluate(random.doubles(inputs, -1, 1).toArray());
        at.jacobian(jacobian);

        assertThat(at.evaluate(point)).isTrue();
        at.jacobian(jacobian);
        for (int k = 0; k < outputs; k++) {
            double[] expected = wanted.get(k).oracle().getAllDerivatives();
            double[] gradient = new double[inputs];
            at.gradient(k, gradient);
            assertThat(at.output(k)).isCloseTo(expected[0], within(1e-10));
            assertThat(gradient).containsExactly(Arrays.copyOfRange(expected, 1, 1 + inputs), within(1e-8));
            assertThat(jacobian[k]).containsExactly(gradient, within(1e-8));
        }
    }

    private static Twin combine(Random random, Twin left, Twin right) {
        Expr a = left.ours();
        Expr b = right.ours();
        DerivativeStructure x = left.oracle();
        DerivativeStructure y = right.oracle();
        double c = 0.1 + random.nextDouble();
        Expr positive = b.times(b).plus(c);
        DerivativeStructure p = y.multiply(y).add(c);
        return switch (random.nextInt(15)) {
            case 0 -> new Twin(a.plus(b), x.add(y));
            case 1 -> new Twin(a.minus(b.times(c)), x.subtract(y.multiply(c)));
            case 2 -> new Twin(a.times(b), x.multiply(y));
            case 3 -> new Twin(a.over(positive), x.divide(p));
            case 4 -> new Twin(a.over(c).plus(c), x.divide(c).add(c));
            case 5 -> new Twin(positive.pow(c), p.pow(c));
            case 6 -> new Twin(a.pow(3), x.pow(3));
            case 7 -> new Twin(positive.pow(a), p.pow(x));
            case 8 -> new Twin(positive.sqrt(), p.sqrt());
            case 9 -> new Twin(positive.log(), p.log());
            case 10 -> new Twin(a.tanh().exp(), x.tanh().exp());
            case 11 -> new Twin(a.min(b.plus(c)), x.getValue() < y.getValue() + c ? x : y.add(c));
            case 12 -> new Twin(a.max(b.plus(c)), x.getValue() > y.getValue() + c ? x : y.add(c));
            case 13 -> new Twin(a.minus(c).positivePart(), x.getValue() > c ? x.subtract(c) : x.multiply(0));
            default -> new Twin(a.ifBelow(c, b, positive), x.getValue() < c ? y : p);
        };
    }
}
