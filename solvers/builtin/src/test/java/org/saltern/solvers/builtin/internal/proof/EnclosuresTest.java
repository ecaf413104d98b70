package org.saltern.solvers.builtin.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.expr.Tape;
import org.saltern.proof.Formulation;
import org.saltern.solvers.builtin.internal.lp.SimplexBackEnd;

/** Random expressions over random boxes: a point of the box must survive every step that tightens or bounds. */
class EnclosuresTest {
    private static final int VARIABLES = 3;

    private static Expr grown(List<Expr> pool, SplittableRandom random) {
        Supplier<Expr> any = () -> pool.get(random.nextInt(pool.size()))
                .times(random.nextDouble(-2, 2))
                .plus(random.nextBoolean() ? 0 : random.nextDouble(-1, 3));
        return switch (random.nextInt(12)) {
            case 0, 1 -> any.get().plus(any.get());
            case 2, 3 -> any.get().times(any.get());
            case 4 -> any.get().over(any.get());
            case 5 -> any.get().pow(new double[] {-2, -1, -0.3, 0.5, 0.7, 1.7, 2, 3}[random.nextInt(8)]);
            case 6 -> any.get().exp();
            case 7 -> any.get().log();
            case 8 -> any.get().tanh();
            case 9 ->
                random.nextBoolean() ? any.get().min(any.get()) : any.get().max(any.get());
            case 10 -> any.get().positivePart();
            default -> any.get().ifBelow(0.3, any.get(), any.get());
        };
    }

    private static Formulation random(SplittableRandom random) {
        Graph graph = new Graph();
        List<Expr> pool = new ArrayList<>();
        List<Formulation.Variable> variables = new ArrayList<>();
        for (int i = 0; i < VARIABLES; i++) {
            pool.add(graph.variable());
            double low = random.nextBoolean() ? 0 : random.nextDouble(-2, 2);
            variables.add(new Formulation.Variable(
                    "x", Formulation.Kind.CONTINUOUS, low, low + Math.pow(10, random.nextDouble(-3, 0.7))));
        }
        while (pool.size() < VARIABLES + 7) {
            pool.add(grown(pool, random));
        }
        Tape tape = graph.compile(pool.subList(0, VARIABLES), List.of(Expr.sum(pool)));
        return new Formulation(variables, tape.terms(), tape.output(0), List.of(), List.of(), 1, point -> {
            throw new UnsupportedOperationException();
        });
    }

    private static double[] sample(Formulation formulation, SplittableRandom random) {
        return formulation.evaluate(formulation.variables().stream()
                .mapToDouble(one -> random.nextInt(5) == 0 ? one.min() : random.nextDouble(one.min(), one.max()))
                .toArray());
    }

    private static void assertHolds(Box box, double[] values, int seed) {
        for (int term = 0; term < values.length; term++) {
            // Adding zero turns -0.0 into 0.0, which the assertion would take to be larger.
            assertThat(values[term] + 0.0)
                    .as("seed %d, term %d", seed, term)
                    .isBetween(box.low[term] + 0.0, box.high[term] + 0.0);
        }
    }

    @Test
    void aPointLiesInEveryEnclosureAndAboveEveryBound() {
        int tried = 0;
        int tight = 0;
        for (int seed = 0; seed < 6000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Formulation formulation = random(random);
            double[] values = sample(formulation, random);
            // Where an expression has no value, as with the logarithm of a negative number, there is no point to keep.
            if (Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e12)
                    && Double.isFinite(formulation.objective().at(values))) {
                tried++;
                tight += survives(formulation, values, seed) ? 1 : 0;
            }
        }
        assertThat(tried).isGreaterThan(2000);
        assertThat(tight).as("bounds that say something").isGreaterThan(tried / 2);
    }

    /** The cutoff is the point's own objective, so each step must keep it by a hair. Says whether the bound was near. */
    private static boolean survives(Formulation formulation, double[] values, int seed) {
        Program program = new Program(formulation);
        double objective = formulation.objective().at(values);
        double cutoff = objective + 1e-11 * (1 + Math.abs(objective));
        Box box = program.openBox();
        Propagator propagator = new Propagator(program, box).constrained().below(cutoff);
        assertThat(propagator.run(20)).as("seed %d", seed).isTrue();
        assertHolds(box, values, seed);

        Relaxation relaxation = new Relaxation(program, box, 1, new SimplexBackEnd(), new BitSet());
        double bound = relaxation.solve();
        assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(cutoff);

        relaxation.trim(cutoff, propagator);
        assertThat(relaxation.squeeze(program.splittable, propagator, () -> false) && propagator.run(20))
                .as("seed %d", seed)
                .isTrue();
        assertHolds(box, values, seed);
        assertHolds(box.within(box.packed()), values, seed);
        return objective - bound < 1 + Math.abs(objective);
    }

    @Test
    void theRelaxationOfASmallBoxIsTightToSecondOrder() {
        Graph graph = new Graph();
        Expr x = graph.variable();
        // x log x has its least value, -1/e, at 1/e; intervals alone would be off by the box's width.
        Tape tape = graph.compile(List.of(x), List.of(x.times(x.log())));
        Program program = new Program(new Formulation(
                List.of(new Formulation.Variable("x", Formulation.Kind.CONTINUOUS, 0.367, 0.369)),
                tape.terms(),
                tape.output(0),
                List.of(),
                List.of(),
                1,
                point -> {
                    throw new UnsupportedOperationException();
                }));
        Box box = FlowCap.split(program, Double.POSITIVE_INFINITY, 1, () -> false)
                .within()
                .orElseThrow();

        assertThat(new Relaxation(program, box, 1, new SimplexBackEnd(), new BitSet()).solve())
                .isBetween(-1 / Math.E - 1e-5, -1 / Math.E);
    }
}
