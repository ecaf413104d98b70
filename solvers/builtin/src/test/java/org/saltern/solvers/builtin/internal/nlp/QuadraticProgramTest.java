package org.saltern.solvers.builtin.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
    @Test
    void aLargeProgramEndsWhenItIsStopped() {
        int size = 400;
        for (boolean stopped : new boolean[] {false, true}) {
            QuadraticProgram program = new QuadraticProgram(size, 0, () -> stopped);
            for (int j = 0; j < size; j++) {
                program.hessian[j][j] = 1;
                program.gradient[j] = 2;
                program.lower[j] = -1;
                program.upper[j] = 1;
            }

            assertThat(program.solve(size, 0)).isEqualTo(!stopped);
        }
    }

    /** A convex program is solved exactly where the Karush-Kuhn-Tucker conditions hold. */
    @Property(tries = 300)
    void meetsTheOptimalityConditions(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(8);
        int rows = random.nextInt(10);
        QuadraticProgram program = new QuadraticProgram(size, rows, () -> false);
        double[] inside = random.doubles(size, -0.9, 0.9).toArray();
        double[][] hessian = positiveDefinite(random, size);
        for (int j = 0; j < size; j++) {
            program.hessian[j] = hessian[j].clone();
            program.gradient[j] = 5 * random.nextGaussian();
            program.lower[j] = -1;
            program.upper[j] = 1;
        }
        for (int i = 0; i < rows; i++) {
            program.rows[i] = i > 0 && random.nextInt(6) == 0
                    ? program.rows[i - 1]
                    : random.doubles(size, -1, 1).toArray();
            program.equality[i] = i < size - 1 && random.nextInt(4) == 0;
            program.constants[i] =
                    -Vectors.dot(program.rows[i], inside, size) - (program.equality[i] ? 0 : random.nextDouble());
        }

        assertThat(program.solve(size, rows)).isTrue();

        double[] x = program.solution;
        double[] slope = program.gradient.clone();
        for (int i = 0; i < rows; i++) {
            double excess = Vectors.dot(program.rows[i], x, size) + program.constants[i];
            assertThat(program.equality[i] ? Math.abs(excess) : excess).isLessThan(1e-8);
            assertThat(program.multipliers[i] * excess).isCloseTo(0, within(1e-7));
            assertThat(program.equality[i] || program.multipliers[i] >= 0).isTrue();
            Vectors.addScaled(slope, program.multipliers[i], program.rows[i], size);
        }
        for (int j = 0; j < size; j++) {
            double projected = Math.max(-1, Math.min(1, x[j] - slope[j] - Vectors.dot(hessian[j], x, size)));
            assertThat(x[j]).isCloseTo(projected, within(1e-7));
        }
    }

    @Test
    void reportsRowsThatContradictTheBounds() {
        QuadraticProgram program = new QuadraticProgram(1, 1, () -> false);
        program.hessian[0][0] = 1;
        program.upper[0] = 1;
        program.rows[0][0] = -1;
        program.constants[0] = 2;

        assertThat(program.solve(1, 1)).isFalse();
    }

    private static double[][] positiveDefinite(Random random, int size) {
        double[][] matrix = new double[size][size];
        for (int k = 0; k < size; k++) {
            double[] direction = random.doubles(size, -1, 1).toArray();
            for (int j = 0; j < size; j++) {
                Vectors.addScaled(matrix[j], direction[j], direction, size);
            }
            matrix[k][k] += 0.05;
        }
        return matrix;
    }
}
