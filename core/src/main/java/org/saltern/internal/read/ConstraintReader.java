package org.saltern.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.input.Spelling;
import org.saltern.internal.memo.Memo;
import org.saltern.internal.model.Constraint;
import org.saltern.internal.model.Constraint.Term;
import org.saltern.internal.model.Plant;
import org.saltern.internal.model.Sheet;
import org.saltern.internal.model.StreamChemistry;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.Relation;
import org.saltern.solve.Superstructure;
import org.saltern.water.Species;

/** Parses the relations under {@code constraints}, and checks their names and dimensions. */
final class ConstraintReader {
    private static final Pattern STRAY_RELATION = Pattern.compile("[<>\u2264\u2265]");
    private static final Pattern LITERAL = Pattern.compile("[-+.]?[\\d.].*");
    private static final Pattern NAMED_FIGURE = Pattern.compile(".*\\.\\p{L}.*");
    private static final Pattern SECTION = Pattern.compile("^(sources|sinks|units)\\.(?=.*\\.)");
    private static final Pattern OPERATOR = Pattern.compile("<=|>=|==?|(?<=\\s)[-+*/](?=\\s)");
    private static final Pattern PIPE = Pattern.compile("flow\\((.+?)->(.+)\\)");
    private static final Pattern TOTAL = Pattern.compile("total\\(\\s*(.*?)\\s*\\)");
    private static final Memo<String, List<String>> TOKENS = new Memo<>(ConstraintReader::tokens);
    private static final List<String> TOTALS = List.of("energy", "intake", "discharge");

    /** A term with a unit to show it in. Flows count by mass and concentrations as mass fractions. */
    private record Typed(Term term, Measure unit) {}

    private final Ports ports;
    private final Superstructure structure;
    private final List<Sheet> units;
    private final SpeciesTable species;
    private final ChemistryReader chemistry;
    private final Parameters parameters;
    private final Measure flowUnit;
    private int terms;

    ConstraintReader(
            Ports ports,
            Superstructure structure,
            List<Sheet> units,
            SpeciesTable species,
            ChemistryReader chemistry,
            Parameters parameters,
            Measure usualFlowUnit) {
        this.ports = ports;
        this.structure = structure;
        this.units = units;
        this.species = species;
        this.chemistry = chemistry;
        this.parameters = parameters;
        flowUnit = Quantities.flowByMass(usualFlowUnit);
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
        private boolean usesUnsetParameter;

        Parse(Node node) {
            this.node = node;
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
            return Optional.of(new Constraint(name, left.term(), relation, right.term(), unit, words));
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
            if (operand.term() instanceof Constraint.AtPort at && species.isAbsent(at.property())) {
                node.findings()
                        .warn("a constraint names " + text + ", but no water of the case lists " + at.property());
            }
            words.add(new Constraint.Word(text, Optional.of(operand.term())));
            return operand;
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
                        "the dimensions do not agree: " + inWords(second.unit()) + " against " + inWords(first.unit()));
            }
            if (!usesUnsetParameter && (lacksUnit(first, second) || lacksUnit(second, first))) {
                throw new IllegalArgumentException("a number beside a concentration needs a unit, such as mg/L or ppm");
            }
            // A flow that the relation itself writes has the last word on the unit.
            return first.unit().equals(flowUnit) && !isBareZero(second) ? second.unit() : first.unit();
        }
    }

    /** A name may start with a digit, as in {@code 2nd-pass.recovery}. */
    private boolean isLiteral(String text) {
        return LITERAL.matcher(text).matches()
                && (!NAMED_FIGURE.matcher(text).matches()
                        || atPort(text).or(() -> ofUnit(text)).isEmpty());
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

    private static Typed literal(String text) {
        Quantity quantity = Quantity.parse(text);
        return byMass(new Constraint.Literal(quantity.si()), quantity.unit());
    }

    private static Typed byMass(Term term, Measure unit) {
        boolean flow = unit.dimension().equals(Dimension.VOLUME_FLOW);
        if (!flow && !unit.dimension().equals(Dimension.DENSITY)) {
            return new Typed(term, unit);
        }
        double factor = flow ? Quantities.NOMINAL_DENSITY : 1 / Quantities.NOMINAL_DENSITY;
        return new Typed(
                new Constraint.Operation(term, '*', new Constraint.Literal(factor)),
                flow
                        ? Quantities.flowByMass(unit)
                        : new Measure(unit.symbol(), Dimension.NONE, unit.factor() * factor, 0));
    }

    private Typed reference(String text) {
        Consumer<String> fail = message -> {
            throw new IllegalArgumentException(message);
        };
        Matcher total = TOTAL.matcher(text);
        if (total.matches()) {
            if (!TOTALS.contains(total.group(1))) {
                throw new IllegalArgumentException(Spelling.unknown("total", total.group(1), TOTALS));
            }
            Plant.Goal goal = Plant.Goal.valueOf(total.group(1).toUpperCase(Locale.ROOT));
            return byMass(new Constraint.Total(goal), goal.unit());
        }
        Matcher pipe = PIPE.matcher(text);
        if (pipe.matches()) {
            List<Integer> outlets = ports.outletsNamed(pipe.group(1).strip(), true, fail);
            List<Integer> inlets = ports.inletsNamed(pipe.group(2).strip(), true, fail);
            List<Integer> pipes = pipesOf(structure.outlets(), outlets)
                    .filter(p -> inlets.contains(structure.pipes().get(p).inlet()))
                    .toList();
            if (pipes.isEmpty()) {
                throw new IllegalArgumentException("there is no candidate pipe for " + text);
            }
            return new Typed(new Constraint.Flow(pipes), flowUnit);
        }
        String path = SECTION.matcher(text).replaceFirst("");
        return atPort(path)
                .or(() -> ofUnit(path))
                .orElseThrow(() -> new IllegalArgumentException(
                        text.isEmpty()
                                ? "a term is missing beside an operator"
                                : Spelling.unknown("term", path, terms(path)) + advice(text)));
    }

    private static String advice(String term) {
        if (term.matches("(?!flow\\(|total\\().*[()].*")) {
            return " (a relation has no brackets; multiply them out)";
        }
        return term.matches(".*([*+/]|\\..*-[\\d$]).*") ? " (put spaces round + - * /)" : "";
    }

    private Optional<Typed> atPort(String path) {
        String name = path.substring(0, Math.max(0, path.lastIndexOf('.')));
        String property = path.substring(path.lastIndexOf('.') + 1);
        List<Integer> inlets = ports.inletsNamed(name, false, ignored -> {});
        boolean outlet = inlets.isEmpty();
        List<Integer> found = outlet ? ports.outletsNamed(name, false, ignored -> {}) : inlets;
        boolean chemical = !properties().contains(property)
                && StreamChemistry.isProperty(property)
                && chemistry.properties().contains(property);
        if (!found.isEmpty()
                && chemistry.chemistry().isEmpty()
                && StreamChemistry.isProperty(property)
                && !properties().contains(property)
                && ofUnit(path).isEmpty()) {
            throw new IllegalArgumentException(path + ": " + ChemistryReader.MISSING);
        }
        if (found.isEmpty()
                || !(chemical || properties().contains(property))
                || ofUnit(path).isPresent()) {
            return Optional.empty();
        }
        if (property.equals("flow")) {
            return Optional.of(new Typed(
                    new Constraint.Flow(pipesOf(outlet ? structure.outlets() : structure.inlets(), found)
                            .toList()),
                    flowUnit));
        }
        if (chemical) {
            return Optional.of(new Typed(new Constraint.AtPort(outlet, found, property), Measure.NONE));
        }
        String unit = property.equals("pressure") ? "bar" : property.equals("temperature") ? "K" : "ppm";
        return Optional.of(new Typed(new Constraint.AtPort(outlet, found, property), Measure.of(unit)));
    }

    private Optional<Typed> ofUnit(String path) {
        String name = path.substring(path.indexOf('.') + 1);
        List<Integer> owners = IntStream.range(0, units.size())
                .filter(unit -> path.equals(units.get(unit).name() + "." + name)
                        && units.get(unit).figure(name).isPresent())
                .boxed()
                .toList();
        return owners.stream()
                .findFirst()
                .map(first -> byMass(
                        new Constraint.OfUnit(owners, name),
                        units.get(first).figure(name).orElseThrow().shownIn()));
    }

    private static Stream<Integer> pipesOf(List<Superstructure.Port> side, List<Integer> found) {
        return found.stream().flatMap(port -> side.get(port).pipes().stream());
    }

    private List<String> properties() {
        return Stream.concat(Stream.of("flow", "pressure", "temperature", Species.TDS), species.names().stream())
                .toList();
    }

    /** The terms of the owner that the path starts with; if there is no such owner, the like terms of all. */
    private List<String> terms(String path) {
        Stream<String> figures = units.stream()
                .flatMap(unit -> Stream.concat(
                                unit.results().keySet().stream(), unit.given().flattened().keySet().stream())
                        .map(name -> unit.name() + "." + name));
        List<String> known = new ArrayList<>(properties());
        if (path.toLowerCase(Locale.ROOT).matches(".*\\.(ph|si_.*)")) {
            known.addAll(chemistry.properties());
        }
        String owner = path.substring(0, Math.max(0, path.indexOf('.')));
        List<Ports.End> ends =
                Stream.concat(ports.outlets().stream(), ports.inlets().stream()).toList();
        if (ends.stream().anyMatch(end -> end.owner().equals(owner))) {
            Stream<String> atPorts = ends.stream()
                    .filter(end -> end.owner().equals(owner))
                    .flatMap(end -> known.stream().map(property -> end.name() + "." + property));
            return Stream.concat(figures.filter(term -> term.startsWith(owner + ".")), atPorts)
                    .distinct()
                    .toList();
        }
        String property = Spelling.closest(path.substring(path.lastIndexOf('.') + 1), known)
                .orElse("flow");
        return Stream.concat(ends.stream().map(end -> end.name() + "." + property), figures)
                .distinct()
                .toList();
    }
}
