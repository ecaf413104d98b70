package org.saltern.solvers.builtin.internal.metamodel;

import java.util.List;
import org.saltern.expr.Expr;

/** A coefficient for each term of a basis. */
final class Polynomial {
    private final double[] coefficients;

    Polynomial(double[] coefficients) {
        this.coefficients = coefficients.clone();
    }

    Expr of(List<Expr> terms) {
        return Expr.sum(coefficients.length, term -> terms.get(term).times(coefficients[term]));
    }

    double of(double[] terms) {
        double sum = 0;
        for (int term = 0; term < coefficients.length; term++) {
            sum += coefficients[term] * terms[term];
        }
        return sum;
    }
}
