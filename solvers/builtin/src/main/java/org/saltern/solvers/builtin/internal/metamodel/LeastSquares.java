package org.saltern.solvers.builtin.internal.metamodel;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.saltern.expr.Expr;
import org.saltern.solvers.builtin.internal.nlp.Vectors;

/** One basis on one set of points, factorised once for all the outputs. */
final class LeastSquares {
    /** Ions of one water rise and fall together. This keeps their coefficients finite, and biases only round-off. */
    private static final double RIDGE = 1e-7;

    final Basis basis;
    private final double[][] rows;
    private final DecompositionSolver solver;

    LeastSquares(Basis basis, List<Point> points) {
        this.basis = basis;
        rows = new double[points.size() + basis.size()][basis.size()];
        for (int i = 0; i < points.size(); i++) {
            List<Expr> terms = basis.terms(points.get(i).inputs());
            Arrays.setAll(rows[i], term -> terms.get(term).value());
        }
        for (int term = 0; term < basis.size(); term++) {
            rows[points.size() + term][term] = RIDGE;
        }
        solver = new QRDecomposition(new Array2DRowRealMatrix(rows, false)).getSolver();
    }

    /** A coefficient for each term. The first is the constant, so values that are all the same come out exactly. */
    double[] fit(double[] values) {
        double[] shifted = new double[rows.length];
        for (int i = 0; i < values.length; i++) {
            shifted[i] = values[i] - values[0];
        }
        double[] coefficients =
                solver.solve(new ArrayRealVector(shifted, false)).toArray();
        coefficients[0] += values[0];
        return coefficients;
    }

    /** The value of a polynomial at one of the points. */
    double at(int point, double[] coefficients) {
        return Vectors.dot(coefficients, rows[point], coefficients.length);
    }
}
