package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.saltern.expr.Expr;

/**
 * The terms of a polynomial.
 *
 * @param monomials for each term the axes that it multiplies, with an axis repeated for a power
 */
record Basis(String name, boolean logarithmic, List<Axis> axes, List<List<Integer>> monomials) {
    private static final int POINTS_PER_TERM = 3;

    /** The published forms and the richest logarithmic one that so many points can determine, simplest first. */
    static List<Basis> candidates(List<Axis> axes, int points) {
        int mostTerms = points / POINTS_PER_TERM;
        List<Basis> bases =
                new ArrayList<>(List.of(new Basis("order 1", false, axes, products(axes.size(), 1, false))));
        Stream.of(3, 2)
                .map(factors -> orderTwo(axes, factors))
                .filter(basis -> basis.size() <= mostTerms)
                .findFirst()
                .ifPresent(bases::add);
        Stream.of(inLogarithms("cubic", 3, axes), inLogarithms("quadratic", 2, axes), inLogarithms("linear", 1, axes))
                .filter(basis -> basis.size() <= mostTerms)
                .findFirst()
                .ifPresent(bases::add);
        return bases;
    }

    /** Products of distinct inputs, and their squares. For three inputs it is eq. 123 of Parra Lopez (2019). */
    private static Basis orderTwo(List<Axis> axes, int mostFactors) {
        List<List<Integer>> monomials = products(axes.size(), mostFactors, false);
        for (List<Integer> product : List.copyOf(monomials.subList(1, monomials.size()))) {
            monomials.add(Stream.concat(product.stream(), product.stream()).toList());
        }
        return new Basis("order 2", false, axes, monomials);
    }

    private static Basis inLogarithms(String name, int degree, List<Axis> axes) {
        return new Basis(name + " in logs", true, axes, products(axes.size(), degree, true));
    }

    private static List<List<Integer>> products(int axisCount, int mostFactors, boolean powers) {
        List<List<Integer>> products = new ArrayList<>();
        products.add(List.of());
        for (int i = 0; i < products.size() && products.get(i).size() < mostFactors; i++) {
            List<Integer> shorter = products.get(i);
            int first = shorter.isEmpty() ? 0 : shorter.get(shorter.size() - 1) + (powers ? 0 : 1);
            for (int axis = first; axis < axisCount; axis++) {
                products.add(Stream.concat(shorter.stream(), Stream.of(axis)).toList());
            }
        }
        return products;
    }

    int size() {
        return monomials.size();
    }

    List<Expr> terms(List<Expr> inputs) {
        List<Expr> scaled = axes.stream()
                .map(axis -> logarithmic ? axis.logarithmic(inputs) : axis.raw(inputs))
                .toList();
        List<Expr> terms = new ArrayList<>(size());
        for (List<Integer> monomial : monomials) {
            Expr term = Expr.ONE;
            for (int axis : monomial) {
                term = term.times(scaled.get(axis));
            }
            terms.add(term);
        }
        return terms;
    }
}
