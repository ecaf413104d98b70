package org.saltern.solvers.builtin.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.saltern.expr.Term;
import org.saltern.proof.Formulation;

/**
 * A formulation made ready for bounding. Constraints become bounds on terms, and each piecewise law gets a binary term
 * of its own as a fourth operand, which is 1 on the negative side. Immutable.
 */
final class Program {
    final Formulation formulation;
    final int size;
    final Term.Kind[] kinds;
    final Term.Operand[][] operands;
    final double[] constants;
    final boolean[] whole;
    /** Whether some term or blend is built on it. */
    final boolean[] used;
    /** The terms built on each one, then its blends, which are numbered after the terms. */
    final int[][] users;
    /** The terms that are operands of something that is not linear, or whole: those that are worth splitting. */
    final int[] splittable;

    Program(Formulation formulation) {
        this.formulation = formulation;
        List<Term> terms = new ArrayList<>(formulation.terms());
        int given = terms.size();
        for (int i = 0; i < given; i++) {
            terms.set(i, simplified(terms.get(i), terms));
        }
        size = terms.size();
        kinds = terms.stream().map(Term::kind).toArray(Term.Kind[]::new);
        operands = terms.stream()
                .map(term -> term.operands().toArray(Term.Operand[]::new))
                .toArray(Term.Operand[][]::new);
        constants = terms.stream().mapToDouble(Term::constant).toArray();
        whole = new boolean[size];
        Arrays.fill(whole, given, size, true);
        for (int i = 0; i < formulation.variables().size(); i++) {
            whole[i] = formulation.variables().get(i).kind() == Formulation.Kind.WHOLE;
        }
        used = new boolean[size];
        BitSet worthSplitting = new BitSet();
        List<Set<Integer>> builtOn =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(size).toList();
        for (int term = 0; term < size; term++) {
            worthSplitting.set(term, whole[term] || worthSplitting.get(term));
            for (Term.Operand operand : operands[term]) {
                used[operand.term()] = true;
                builtOn.get(operand.term()).add(term);
                if (isNonlinear(term)) {
                    worthSplitting.set(operand.term());
                }
            }
        }
        for (int k = 0; k < formulation.blends().size(); k++) {
            for (Term.Operand part : formulation.blends().get(k).parts()) {
                builtOn.get(part.term()).add(size + k);
            }
        }
        users = builtOn.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        splittable = worthSplitting.stream().toArray();
    }

    private static Term simplified(Term term, List<Term> terms) {
        List<Term.Operand> of = term.operands();
        if (term.kind() == Term.Kind.POWER && term.constant() == -1) {
            Term.Operand one = new Term.Operand(of.get(0).term(), 0, 1);
            return new Term(Term.Kind.QUOTIENT, List.of(one, of.get(0)), 0);
        }
        if (term.kind() == Term.Kind.PRODUCT && of.get(0).equals(of.get(1))) {
            return new Term(Term.Kind.POWER, List.of(of.get(0)), 2);
        }
        if (term.kind() == Term.Kind.IF_NEGATIVE) {
            terms.add(new Term(Term.Kind.INPUT, List.of(), 0));
            Term.Operand side = new Term.Operand(terms.size() - 1, 1, 0);
            return new Term(term.kind(), List.of(of.get(0), of.get(1), of.get(2), side), 0);
        }
        return term;
    }

    boolean isFlow(int term) {
        return term < formulation.variables().size()
                && formulation.variables().get(term).kind() == Formulation.Kind.FLOW;
    }

    boolean isNonlinear(int term) {
        return kinds[term] != Term.Kind.INPUT && kinds[term] != Term.Kind.SUM;
    }

    /** The ranges of the variables, and nothing else. */
    Box openBox() {
        Box box = new Box(new double[size], new double[size]);
        int given = formulation.terms().size();
        Arrays.fill(box.low, 0, given, Double.NEGATIVE_INFINITY);
        Arrays.fill(box.high, 0, given, Double.POSITIVE_INFINITY);
        Arrays.fill(box.high, given, size, 1);
        for (int i = 0; i < formulation.variables().size(); i++) {
            box.low[i] = formulation.variables().get(i).min();
            box.high[i] = formulation.variables().get(i).max();
        }
        return box;
    }

    /** What a term should be at the values of its operands. */
    double value(int term, double[] values) {
        return formulation.terms().get(term).value(values);
    }
}
