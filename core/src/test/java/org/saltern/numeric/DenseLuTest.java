package org.saltern.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.api.Test;

class DenseLuTest {
    /** The inverse of a Hilbert matrix is known in whole numbers. */
    @Test
    void invertsTheHilbertMatrix() {
        double[][] inverse = {
            {16, -120, 240, -140}, {-120, 1200, -2700, 1680}, {240, -2700, 6480, -4200}, {-140, 1680, -4200, 2800}
        };
        double[][] hilbert = new double[4][4];
        for (int i = 0; i < 16; i++) {
            hilbert[i / 4][i % 4] = 1.0 / (i / 4 + i % 4 + 1);
        }
        DenseLu lu = new DenseLu(4);
        assertThat(lu.factor(hilbert)).isTrue();
        for (int k = 0; k < 4; k++) {
            double[] column = new double[4];
            column[k] = 1;
            lu.solve(column);
            assertThat(column).containsExactly(inverse[k], within(1e-8));
        }
    }

    @Test
    void agreesWithTheQrOfCommonsMathAndLeavesFurtherColumnsAlone() {
        Random random = new Random(1);
        for (int size = 1; size <= 12; size++) {
            DenseLu lu = new DenseLu(size);
            for (boolean scaled : new boolean[] {true, false}) {
                double[][] matrix = new double[size][size + 1];
                for (double[] row : matrix) {
                    Arrays.setAll(row, j -> random.nextGaussian());
                }
                double[] last = lastColumn(matrix);
                double[] expected = new QRDecomposition(
                                new Array2DRowRealMatrix(matrix).getSubMatrix(0, size - 1, 0, size - 1))
                        .getSolver()
                        .solve(new ArrayRealVector(last))
                        .toArray();
                assertThat(scaled ? lu.factorScaled(matrix) : lu.factor(matrix)).isTrue();
                assertThat(lastColumn(matrix)).containsExactly(last);
                lu.solve(last);
                assertThat(last).containsExactly(expected, within(1e-9));
            }
        }
    }

    private static double[] lastColumn(double[][] matrix) {
        return Arrays.stream(matrix).mapToDouble(row -> row[matrix.length]).toArray();
    }

    /** Both unknowns are 1 to within 1e-20. Unscaled pivoting takes the first row, and gives x = 0. */
    @Test
    void scalingSavesRowsOfVeryDifferentSizes() {
        DenseLu lu = new DenseLu(2);
        double[] b = {1e20, 2};
        assertThat(lu.factorScaled(new double[][] {{2, 1e20}, {1, 1}})).isTrue();
        lu.solve(b);
        assertThat(b).containsExactly(new double[] {1, 1}, within(1e-15));
    }

    @Test
    void refusesASingularMatrixAndOneWithoutNumbers() {
        DenseLu lu = new DenseLu(2);
        assertThat(lu.factor(new double[][] {{1, 2}, {2, 4}})).isFalse();
        assertThat(lu.factorScaled(new double[][] {{0, 0}, {2, 4}})).isFalse();
        assertThat(lu.factor(new double[][] {{1, Double.NaN}, {2, 4}})).isFalse();
    }
}
