package org.saltern.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.internal.memo.Memo;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Constraint.Term;
import org.saltern.internal.read.document.CaseLimit;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Parameters;
import org.saltern.internal.read.document.Quantities;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.Relation;

/** Parses the relations under {@code constraints}, and checks their names and dimensions. */
final class ConstraintReader {
    private static final Pattern STRAY_RELATION = Pattern.compile("[<>\u2264\u2265]");
    private static final Pattern LITERAL = Pattern.compile("[-+.]?[\\d.].*");
    private static final Pattern NAMED_FIGURE = Pattern.compile(".*\\.\\p{L}.*");
    private static final Pattern OPERATOR = Pattern.compile("<=|>=|==?|(?<=\\s)[-+*/](?=\\s)");
    private static final Memo<String, List<String>> TOKENS = new Memo<>(ConstraintReader::tokens);

    /** A term with a unit to show it in. Flows count by mass and concentrations as mass fractions. */
    record Typed(Term term, Measure unit) {}

    private final ConstraintNames names;

    private final Parameters parameters;
    private final double ambientPa;
    private int terms;

    ConstraintReader(ConstraintNames names, Parameters parameters, double ambientPa) {
        this.names = names;

        this.parameters = parameters;
        this.ambientPa = ambientPa;
    }

    List<Constraint> read(Node section) {
        List<Constraint> constraints = new ArrayList<>();
        for (Node node : section.isTable() ? section.entries() : section.items()) {
            node.text().ifPresent(text -> {
                try {
                    new Parse(node)
                            .relation(section.isTable() ? node.key() : text, text)
                            .ifPresent(constraints::add);
                } catch (IllegalArgumentException malformed) {
                    node.fault(Objects.requireNonNullElse(malformed.getMessage(), "not a relation"));
                }
            });
        }
        return constraints;
    }

    /** Operands and operators in turn. */
    private static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        Matcher operator = OPERATOR.matcher(text);
        int from = 0;
        while (operator.find()) {
            tokens.add(text.substring(from, operator.start()).strip());
            tokens.add(operator.group());
            from = operator.end();
        }
        tokens.add(text.substring(from).strip());
        return List.copyOf(tokens);
    }

    private final class Parse {
        private final Node node;
        private final List<Constraint.Word> words = new ArrayList<>();
        private final Deque<String> tokens = new ArrayDeque<>();
        private final RelationScales scales;
        private boolean usesUnsetParameter;

        Parse(Node node) {
            this.node = node;
            scales = new RelationScales(node, ambientPa);
        }

        Optional<Constraint> relation(String name, String text) {
            tokens.addAll(TOKENS.of(text));
            int own = (tokens.size() + 1) / 2;
            terms += own;
            CaseLimit.TERMS.check(own, node.value().origin(), node.path());
            CaseLimit.ALL_TERMS.check(terms, node.value().origin(), node.path());

            Typed left = sum();
            Relation relation = switch (tokens.isEmpty() ? "" : nextOperator()) {
                case "<=" -> Relation.AT_MOST;
                case ">=" -> Relation.AT_LEAST;
                case "=", "==" -> Relation.EQUALS;
                default -> throw new IllegalArgumentException("a relation needs <=, >= or = between two sides");
            };
            Typed right = sum();
            if (!tokens.isEmpty()) {
                throw new IllegalArgumentException("a relation has only one <=, >= or =; write two relations");
            }
            if (usesUnsetParameter) {
                return Optional.empty();
            }
            Measure unit = commonUnit(right, left);
            return Optional.of(scales.settled(new Constraint(name, left.term(), relation, right.term(), unit, words)));
        }

        private Typed sum() {
            Typed sum = product();
            while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
                char operator = nextOperator().charAt(0);
                Typed next = product();
                sum = new Typed(new Constraint.Operation(sum.term(), operator, next.term()), commonUnit(sum, next));
            }
            return sum;
        }

        private Typed product() {
            Typed product = operand();
            while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
                char operator = nextOperator().charAt(0);
                Typed next = operand();
                product = new Typed(
                        new Constraint.Operation(product.term(), operator, next.term()),
                        combined(product.unit(), operator, next.unit()));
            }
            return product;
        }

        private String nextOperator() {
            String operator = tokens.remove();
            words.add(new Constraint.Word(operator, Optional.empty()));
            return operator;
        }

        private Typed operand() {
            String text = tokens.remove();
            if (!text.contains("->") && STRAY_RELATION.matcher(text).find()) {
                throw new IllegalArgumentException("a relation needs <=, >= or = between two sides");
            }
            if (text.contains("*") && text.matches("[^*]*\\*(\\$|\\w++[.(]).*")) {
                throw new IllegalArgumentException("'" + text + "' is not one term; put spaces round + - * /");
            }
            Typed operand = text.startsWith("$") ? parameter(text) : isLiteral(text) ? literal(text) : reference(text);
            if (operand.term() instanceof Constraint.AtPort at
                    && names.species().isAbsent(at.property())) {
                node.findings()
                        .warn("a constraint names " + text + ", but no water of the case lists " + at.property());
            }
            words.add(new Constraint.Word(text, Optional.of(operand.term())));
            return operand;
        }

        private Typed literal(String text) {
            Quantity quantity = Quantity.parse(text);
            return ConstraintNames.byMass(scales.literal(quantity), quantity.unit());
        }

        private Typed reference(String text) {
            Typed figure = names.reference(text);
            names.describe(figure, scales);
            return figure;
        }

        private Typed parameter(String text) {
            Optional<String> value = parameters
                    .valueOf(text.substring(1), node.value().origin(), node.path())
                    .flatMap(given -> node.holding(given).text());
            usesUnsetParameter |= value.isEmpty();
            return literal(value.orElse("0"));
        }

        private Measure commonUnit(Typed first, Typed second) {
            if (isBareZero(first)) {
                return second.unit();
            }
            if (!usesUnsetParameter
                    && !isBareZero(second)
                    && !first.unit().dimension().equals(second.unit().dimension())) {
                throw new IllegalArgumentException(
                        "the dimensions do not agree: " + inWords(second.unit()) + " against " + inWords(first.unit())
                                + Quantities.adviceOn(first.unit()) + Quantities.adviceOn(second.unit()));
            }
            if (!usesUnsetParameter && (lacksUnit(first, second) || lacksUnit(second, first))) {
                throw new IllegalArgumentException("a number beside a concentration needs a unit, such as mg/L or ppm");
            }
            // A flow that the relation itself writes has the last word on the unit.
            return first.unit().equals(names.flowUnit()) && !isBareZero(second) ? second.unit() : first.unit();
        }
    }

    /** A name may start with a digit, as in {@code 2nd-pass.recovery}. */
    private boolean isLiteral(String text) {
        return LITERAL.matcher(text).matches() && (!NAMED_FIGURE.matcher(text).matches() || !names.isFigure(text));
    }

    /** A concentration is a pure number here, so 500 would be taken for 500 kg/kg. */
    private static boolean lacksUnit(Typed number, Typed other) {
        return number.term() instanceof Constraint.Literal
                && number.unit().symbol().isEmpty()
                && !isBareZero(number)
                && other.unit().symbol().equals("ppm");
    }

    private static boolean isBareZero(Typed typed) {
        return typed.unit().symbol().isEmpty() && typed.term().equals(new Constraint.Literal(0));
    }

    private static String inWords(Measure unit) {
        return unit.symbol().isEmpty() ? "a pure number" : unit.symbol();
    }

    private static Measure combined(Measure left, char operator, Measure right) {
        if (right.symbol().isEmpty() || (left.symbol().isEmpty() && operator == '*')) {
            return right.symbol().isEmpty() ? left : right;
        }
        Dimension dimension = operator == '*'
                ? left.dimension().times(right.dimension())
                : left.dimension().over(right.dimension());
        double factor = operator == '*' ? left.factor() * right.factor() : left.factor() / right.factor();
        return dimension.equals(Dimension.NONE)
                ? Measure.NONE
                : new Measure("(" + left + ")" + operator + "(" + right + ")", dimension, factor, 0);
    }
}
