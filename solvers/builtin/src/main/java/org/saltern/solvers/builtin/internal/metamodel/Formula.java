package org.saltern.solvers.builtin.internal.metamodel;

import java.util.Arrays;
import org.saltern.expr.Expr;

/**
 * One form, fitted to one output.
 *
 * @param misfit the mean relative error on the points fitted, raised for the number of terms to what new points expect
 */
record Formula(Basis basis, Response response, Polynomial polynomial, double misfit) {
    static Formula fit(LeastSquares squares, Response response, double[] values, double[] inflows) {
        double[] responses = new double[values.length];
        Arrays.setAll(responses, i -> response.fromOutput(values[i], inflows[i]));
        Polynomial polynomial = squares.fit(responses);
        double[] estimates = new double[values.length];
        Arrays.setAll(
                estimates,
                i -> response.toOutput(Expr.of(squares.at(i, polynomial)), Expr.of(inflows[i]))
                        .value());
        double freedom = Math.max(1, values.length - squares.basis().size());
        return new Formula(
                squares.basis(),
                response,
                polynomial,
                Arrays.stream(Errors.relative(estimates, values)).sum() / freedom);
    }

    String name() {
        return response.nameOn(basis);
    }

    Expr at(Site site) {
        return response.toOutput(polynomial.of(site.terms(basis)), site.inflow());
    }
}
