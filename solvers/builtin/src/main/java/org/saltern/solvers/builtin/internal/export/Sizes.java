package org.saltern.solvers.builtin.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.saltern.expr.Term;
import org.saltern.proof.Formulation;
import org.saltern.solvers.builtin.internal.proof.RootBox;

/**
 * Estimates how large each term is in a working plant. Bounds alone will not do: in a recycle nothing may keep a trace
 * of 1e-6 from 1, and a scale that is too large hides it in a solver's tolerance.
 */
final class Sizes {
    private final Formulation formulation;
    private final RootBox box;
    private final double plantFlow;

    /** Not a number while it is unknown. */
    private final double[] sizes;

    Sizes(Formulation formulation, RootBox box) {
        this.formulation = formulation;
        this.box = box;
        sizes = new double[formulation.terms().size()];
        int variables = formulation.variables().size();
        // The loads of a plant's users may need far more water than any flow that its case names.
        plantFlow = IntStream.range(0, variables)
                .filter(box::isFlow)
                .mapToDouble(box::lower)
                .reduce(formulation.typicalFlowKgPerS(), Math::max);
        Arrays.setAll(sizes, term -> term < variables ? declared(term) : Double.NaN);
        do {
            spread();
        } while (infer());
        for (int i = 0; i < variables; i++) {
            sizes[i] = Double.isNaN(sizes[i]) ? capped(i, 1) : sizes[i];
        }
        spread();
    }

    double of(Term.Operand operand) {
        return operand.weight() == 0
                ? Math.abs(operand.offset())
                : Math.max(Math.abs(operand.weight()) * sizes[operand.term()], Math.abs(operand.offset()));
    }

    double of(int term) {
        return sizes[term];
    }

    private double declared(int index) {
        Formulation.Variable variable = formulation.variables().get(index);
        if (variable.kind() == Formulation.Kind.FLOW) {
            return capped(index, plantFlow);
        }
        boolean fraction = variable.kind() == Formulation.Kind.CONTINUOUS && variable.min() == 0 && variable.max() == 1;
        return fraction || Double.isInfinite(reach(index)) ? Double.NaN : capped(index, reach(index));
    }

    private double reach(int term) {
        return Math.max(Math.abs(box.lower(term)), Math.abs(box.upper(term)));
    }

    /** A term that is held at zero keeps its estimate, since its bounds are only round-off. */
    private double capped(int term, double estimate) {
        double least = Math.max(0, Math.max(box.lower(term), -box.upper(term)));
        double size = Math.max(least, reach(term) < 1e-9 * estimate ? estimate : Math.min(estimate, reach(term)));
        return size == 0 || Double.isInfinite(size) ? 1 : size;
    }

    private void spread() {
        for (int i = formulation.variables().size(); i < sizes.length; i++) {
            Term term = formulation.terms().get(i);
            List<Term.Operand> operands = term.operands();
            double first = operands.isEmpty() ? 0 : of(operands.get(0));
            double estimate = switch (term.kind()) {
                case SUM -> Math.max(Math.abs(term.constant()), largest(operands));
                case PRODUCT -> first * of(operands.get(1));
                case QUOTIENT -> first / of(operands.get(1));
                case POWER -> Math.pow(first, term.constant());
                case INPUT, EXP, LOG, TANH -> 1;
                case MIN, MAX -> largest(operands);
                case IF_NEGATIVE -> largest(operands.subList(1, 3));
            };
            sizes[i] = capped(i, estimate);
        }
    }

    /** Of those that are known. */
    private double largest(List<Term.Operand> operands) {
        return operands.stream()
                .mapToDouble(this::of)
                .filter(size -> !Double.isNaN(size))
                .max()
                .orElse(Double.NaN);
    }

    /** In an equation, a part with one unknown factor is taken to be as large as the known parts. */
    private boolean infer() {
        double[] found = new double[formulation.variables().size()];
        Arrays.fill(found, Double.POSITIVE_INFINITY);
        for (Formulation.Constraint constraint : formulation.constraints()) {
            if (constraint.equality()
                    && !constraint.implied()
                    && constraint.value().weight() != 0) {
                int equation = ungated(constraint.value().term());
                offer(equation, sizes[equation], found);
            }
        }
        boolean any = false;
        for (int i = 0; i < found.length; i++) {
            if (Double.isNaN(sizes[i]) && Double.isFinite(found[i])) {
                sizes[i] = capped(i, found[i]);
                any = true;
            }
        }
        return any;
    }

    /** The equation of a unit that may be absent is multiplied by a binary. */
    private int ungated(int index) {
        Term term = formulation.terms().get(index);
        for (int k = 0; term.kind() == Term.Kind.PRODUCT && k < 2; k++) {
            int gate = term.operands().get(k).term();
            if (gate < formulation.variables().size()
                    && formulation.variables().get(gate).kind() == Formulation.Kind.WHOLE) {
                return term.operands().get(1 - k).term();
            }
        }
        return index;
    }

    private void offer(int index, double size, double[] found) {
        if (!(size > 0)) {
            return;
        }
        Term term = formulation.terms().get(index);
        List<Term.Operand> operands = term.operands();
        if (index < found.length) {
            found[index] = Math.min(found[index], size);
        } else if (term.kind() == Term.Kind.SUM) {
            operands.forEach(part -> offer(part.term(), size / Math.abs(part.weight()), found));
        } else if (term.kind() == Term.Kind.PRODUCT) {
            for (int k = 0; k < 2; k++) {
                Term.Operand factor = operands.get(k);
                if (Double.isNaN(of(factor)) && factor.offset() == 0) {
                    offer(factor.term(), size / of(operands.get(1 - k)) / Math.abs(factor.weight()), found);
                }
            }
        }
    }
}
