package org.saltern.solvers.builtin.internal.metamodel;

import java.util.Arrays;
import java.util.List;
import org.saltern.expr.Expr;

/**
 * One form, fitted to one output.
 *
 * @param misfit the mean relative error on the points fitted, raised for the number of terms to what new points expect
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Formula(Basis basis, Response response, double[] coefficients, double misfit) {
    static Formula fit(LeastSquares squares, Response response, double[] values, double[] inflows) {
        double[] responses = new double[values.length];
        Arrays.setAll(responses, i -> response.fromOutput(values[i], inflows[i]));
        double[] coefficients = squares.fit(responses);
        double[] estimates = new double[values.length];
        for (int i = 0; i < estimates.length; i++) {
            estimates[i] = response.toOutput(Expr.of(squares.at(i, coefficients)), Expr.of(inflows[i]))
                    .value();
        }
        double freedom = Math.max(1, values.length - squares.basis.size());
        double misfit = Arrays.stream(Errors.relative(estimates, values)).sum() / freedom;
        return new Formula(squares.basis, response, coefficients, misfit);
    }

    String name() {
        return response.nameOn(basis);
    }

    Expr at(Site site) {
        List<Expr> terms = site.terms(basis);
        return response.toOutput(Expr.sum(terms.size(), k -> terms.get(k).times(coefficients[k])), site.inflow());
    }
}
