package org.saltern.solvers.builtin.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.saltern.expr.Term;
import org.saltern.proof.Formulation;
import org.saltern.solvers.builtin.internal.proof.RootBox;

/** Turns a formulation into a {@link FlatModel}. */
final class Flattening {
    /** A bound this near zero, relative to the usual size, is zero widened for round-off. */
    private static final double ROUND_OFF = 1e-9;

    /** A constraint {@code factor * excess * gate <= 0}, whose gate is a binary or its complement. */
    private record Gated(Term.Operand excess, double factor, int binary, boolean whenOne) {}

    private final Formulation formulation;
    private final RootBox box;
    private final Sizes sizes;
    private final FlatModelBuilder builder = new FlatModelBuilder();
    private final Map<Integer, Value> values = new HashMap<>();
    /** The pairs of a binary and a flow that {@link #shutTight} has dealt with. */
    private final Set<List<Integer>> shut = new HashSet<>();
    /** How often each term is written; zero if only blends and big-M rows were built on it. */
    private final int[] uses;

    private Flattening(Formulation formulation) {
        this.formulation = formulation;
        box = RootBox.of(formulation);
        sizes = new Sizes(formulation, box);
        uses = new int[formulation.terms().size()];
    }

    static FlatModel of(Formulation formulation, List<String> notes) {
        return new Flattening(formulation).flattened(notes);
    }

    private FlatModel flattened(List<String> notes) {
        countUses();
        List<Formulation.Variable> variables = formulation.variables();
        for (int i = 0; i < variables.size(); i++) {
            values.put(i, builder.variable(variables.get(i), known(i)));
        }
        RootBox anywhere = withoutConstraints();
        for (int i = variables.size(); i < uses.length; i++) {
            if (uses[i] > 0) {
                Value value = known(i).as(written(formulation.terms().get(i), known(i), anywhere));
                values.put(i, uses[i] > 1 && value.form().entries() > 1 ? builder.simple(value) : value);
                shutTight(i);
            }
        }
        formulation.constraints().forEach(this::constrain);
        List<String> header = new ArrayList<>(notes);
        List<String> unlimited = box.unlimitedFlows();
        if (!unlimited.isEmpty()) {
            header.add("The case does not limit " + unlimited.size() + " of its flows, such as '" + unlimited.get(0)
                    + "', so they have no upper bound. A global solver may need one to finish its proof.");
        }
        header.add("Rows named e_implied follow from the others, and only tighten relaxations.");
        return builder.finished(header, value(formulation.objective()).form());
    }

    /**
     * A binary of 1e-7 passes for zero, and times a vast flow it would run a unit that is not paid for. So such a
     * product is also held to zero by the binary's complement.
     */
    private void shutTight(int product) {
        Term term = formulation.terms().get(product);
        for (int k = 0; term.kind() == Term.Kind.PRODUCT && k < 2; k++) {
            Term.Operand gate = term.operands().get(k);
            Term.Operand flow = term.operands().get(1 - k);
            if (isMultiple(gate)
                    && isBinary(gate.term())
                    && isMultiple(flow)
                    && box.isFlow(flow.term())
                    && FlatModelBuilder.isVast(value(flow))
                    && shut.add(List.of(gate.term(), flow.term()))) {
                values.put(product, builder.simple(value(product)));
                String name = formulation.variables().get(gate.term()).name();
                Quadratic absent = value(gate.term()).form().times(-1).plus(1);
                builder.constrain(
                        "implied no flow unless " + name, value(product).form().times(absent), false);
            }
        }
    }

    private static boolean isMultiple(Term.Operand operand) {
        return operand.weight() > 0 && operand.offset() == 0;
    }

    private void countUses() {
        use(formulation.objective());
        for (Formulation.Constraint row : formulation.constraints()) {
            use(gated(row).map(Gated::excess).orElse(row.value()));
        }
        for (int i = uses.length - 1; i >= 0; i--) {
            if (uses[i] > 0) {
                formulation.terms().get(i).operands().forEach(this::use);
            }
        }
    }

    private void use(Term.Operand operand) {
        if (operand.weight() != 0) {
            uses[operand.term()]++;
        }
    }

    /** Bounds from those of the columns alone. Only these may drop a branch, or a constraint would rest on itself. */
    private RootBox withoutConstraints() {
        List<Formulation.Variable> bounded = new ArrayList<>();
        for (int i = 0; i < formulation.variables().size(); i++) {
            bounded.add(new Formulation.Variable("", Formulation.Kind.CONTINUOUS, value(i).lower(), value(i).upper()));
        }
        return RootBox.of(new Formulation(
                bounded,
                formulation.terms(),
                formulation.objective(),
                List.of(),
                List.of(),
                formulation.typicalFlowKgPerS(),
                formulation.designs()));
    }

    private Value known(int term) {
        double size = sizes.of(term);
        double lower = box.lower(term);
        double upper = box.upper(term);
        return new Value(
                Quadratic.of(0),
                lower < 0 && lower > -ROUND_OFF * size ? 0 : lower,
                upper > 0 && upper < ROUND_OFF * size && lower < -ROUND_OFF * size ? 0 : upper,
                size);
    }

    private Value value(int term) {
        return Objects.requireNonNull(values.get(term));
    }

    private Value value(Term.Operand operand) {
        return operand.weight() == 0
                ? Value.of(operand.offset())
                : value(operand.term()).affine(operand.weight(), operand.offset());
    }

    /** The operand in one column, which later users of its term share. */
    private Value simple(Term.Operand operand) {
        if (operand.weight() != 0) {
            values.put(operand.term(), builder.simple(value(operand.term())));
        }
        return value(operand);
    }

    private Quadratic written(Term term, Value known, RootBox anywhere) {
        List<Term.Operand> of = term.operands();
        return switch (term.kind()) {
            case INPUT -> throw new IllegalArgumentException("An input follows the variables");
            case SUM ->
                of.stream()
                        .map(part -> value(part).form())
                        .reduce(Quadratic.of(term.constant()), (sum, part) -> sum.plus(1, part));
            case PRODUCT -> simple(of.get(0)).form().times(simple(of.get(1)).form());
            case QUOTIENT -> quotient(value(of.get(0)), simple(of.get(1)), known);
            case POWER -> power(simple(of.get(0)), term.constant(), known);
            case EXP -> call(FlatModel.Function.EXP, simple(of.get(0)), 0, known);
            case LOG -> call(FlatModel.Function.LOG, simple(of.get(0)), 0, known);
            case TANH -> call(FlatModel.Function.TANH, simple(of.get(0)), 0, known);
            case MIN, MAX -> {
                int sign = term.kind() == Term.Kind.MAX ? 1 : -1;
                Value lead = range(of.get(0), anywhere)
                        .minus(range(of.get(1), anywhere))
                        .affine(sign, 0);
                yield lead.lower() >= 0 || lead.upper() <= 0
                        ? value(of.get(lead.lower() >= 0 ? 0 : 1)).form()
                        : extreme(simple(of.get(0)), simple(of.get(1)), sign);
            }
            case IF_NEGATIVE -> {
                Value test = range(of.get(0), anywhere);
                yield test.upper() < 0 || test.lower() >= 0
                        ? value(of.get(test.upper() < 0 ? 1 : 2)).form()
                        : choice(simple(of.get(0)), simple(of.get(1)), simple(of.get(2)));
            }
        };
    }

    private static Value range(Term.Operand operand, RootBox box) {
        return operand.weight() == 0
                ? Value.of(operand.offset())
                : new Value(Quadratic.of(0), box.lower(operand.term()), box.upper(operand.term()), 1)
                        .affine(operand.weight(), operand.offset());
    }

    /** Multiplied out, so that no solver divides by a flow of zero. */
    private Quadratic quotient(Value above, Value below, Value known) {
        Quadratic result = builder.helper(known).form();
        builder.define(result.times(below.form()).plus(-1, above.form()), Optional.empty());
        return result;
    }

    private Quadratic power(Value base, double exponent, Value known) {
        if (exponent == 2) {
            return base.form().times(base.form());
        }
        if (exponent == -1) {
            return quotient(Value.of(1), base, known);
        }
        Value argument = exponent == Math.rint(exponent) || base.lower() >= 0
                ? base
                : builder.simple(new Value(extreme(base, Value.of(0), 1), 0, Math.max(0, base.upper()), base.size()));
        return call(FlatModel.Function.POWER, argument, exponent, known);
    }

    /** The larger or, with a sign of -1, the smaller. It goes through the absolute value, which more solvers know. */
    private Quadratic extreme(Value first, Value second, int sign) {
        Value lead = builder.simple(first.minus(second));
        Value known = new Value(Quadratic.of(0), 0, Math.max(-lead.lower(), lead.upper()), lead.size());
        return first.form()
                .plus(1, second.form())
                .plus(sign, call(FlatModel.Function.ABS, lead, 0, known))
                .times(0.5);
    }

    private Quadratic choice(Value test, Value ifNegative, Value otherwise) {
        Quadratic negative = builder.binary();
        builder.constrainWhile(negative, "side below", test);
        builder.constrainWhile(negative.times(-1).plus(1), "side above", test.affine(-1, 0));
        return otherwise.form().plus(1, negative.times(ifNegative.form().plus(-1, otherwise.form())));
    }

    /** The argument is in one column. It is scaled too, where the function lets its scale be taken out. */
    private Quadratic call(FlatModel.Function function, Value argument, double exponent, Value known) {
        boolean scalable = function != FlatModel.Function.EXP && function != FlatModel.Function.TANH;
        double scale = scalable ? FlatModelBuilder.powerOfTen(argument.size()) : 1;
        double weight = switch (function) {
            case POWER -> Math.pow(scale, exponent);
            case ABS -> scale;
            case EXP, LOG, TANH -> 1;
        };
        Quadratic inner = argument.form().times(1 / scale);
        Quadratic result = builder.helper(known).form();
        int column = inner.linear().isEmpty() ? 0 : inner.linear().firstKey();
        double slope = inner.linear().getOrDefault(column, 0.0);
        FlatModel.Call call = new FlatModel.Call(-weight, function, slope, column, inner.constant(), exponent);
        builder.define(result.plus(function == FlatModel.Function.LOG ? -Math.log(scale) : 0), Optional.of(call));
        return result;
    }

    private void constrain(Formulation.Constraint row) {
        String name = (row.implied() ? "implied " : "") + row.name();
        Gated gated = gated(row).orElse(null);
        if (gated == null) {
            builder.constrain(name, value(row.value()).form(), row.equality());
        } else {
            Quadratic binary = value(gated.binary()).form();
            Quadratic gate = gated.whenOne() ? binary : binary.times(-1).plus(1);
            builder.constrainWhile(gate, name, value(gated.excess()).affine(gated.factor(), 0));
        }
    }

    private Optional<Gated> gated(Formulation.Constraint row) {
        Term.Operand value = row.value();
        if (row.equality() || value.weight() == 0 || value.offset() != 0) {
            return Optional.empty();
        }
        Term term = formulation.terms().get(value.term());
        for (int k = 0; term.kind() == Term.Kind.PRODUCT && k < 2; k++) {
            Term.Operand gate = term.operands().get(k);
            double atZero = gate.offset();
            double atOne = gate.weight() + gate.offset();
            if (gate.weight() != 0 && isBinary(gate.term()) && (atZero == 0 || atOne == 0)) {
                return Optional.of(new Gated(
                        term.operands().get(1 - k), value.weight() * (atZero + atOne), gate.term(), atZero == 0));
            }
        }
        return Optional.empty();
    }

    private boolean isBinary(int term) {
        if (term >= formulation.variables().size()) {
            return false;
        }
        Formulation.Variable variable = formulation.variables().get(term);
        return variable.kind() == Formulation.Kind.WHOLE && variable.min() == 0 && variable.max() == 1;
    }
}
