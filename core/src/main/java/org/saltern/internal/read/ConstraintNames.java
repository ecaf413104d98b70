package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.input.Spelling;
import org.saltern.internal.build.ModelRecord;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Constraint.Term;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.internal.read.ConstraintReader.Typed;
import org.saltern.internal.read.document.Quantities;
import org.saltern.internal.read.document.Scales;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.internal.read.water.ChemistryReader;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.solve.Superstructure;
import org.saltern.water.Species;

/** Finds what the names in a relation stand for: flows, properties at ports, figures of units, and totals. */
record ConstraintNames(
        Ports ports,
        Superstructure structure,
        List<ModelRecord> units,
        List<Plant.Unit> declared,
        SpeciesTable species,
        ChemistryReader chemistry,
        Measure flowUnit) {
    private static final Pattern SECTION = Pattern.compile("^(sources|sinks|units)\\.(?=.*\\.)");
    private static final Pattern PIPE = Pattern.compile("flow\\((.+?)->(.+)\\)");
    private static final Pattern TOTAL = Pattern.compile("total\\(\\s*(.*?)\\s*\\)");
    private static final List<String> TOTALS = List.of("energy", "intake", "discharge");

    boolean isFigure(String text) {
        return atPort(text).or(() -> ofUnit(text)).isPresent();
    }

    /** Tells the scales of a relation what kind of figure a term is. */
    void describe(Typed typed, RelationScales scales) {
        Term term = typed.term() instanceof Constraint.Operation converted ? converted.left() : typed.term();
        Measure unit = typed.unit();
        String name = term instanceof Constraint.AtPort at
                ? at.property()
                : term instanceof Constraint.OfUnit of ? of.name() : "";
        Optional<Species> one = species.find(name.substring(name.lastIndexOf('.') + 1))
                .filter(found -> unit.symbol().equals("ppm"));
        if (one.isPresent()) {
            scales.concentration(term, one.get());
            return;
        }
        Stream<Setting> settings = term instanceof Constraint.OfUnit of
                ? declared.get(of.units().get(0)).declaration().settings().stream()
                : Stream.empty();
        Optional<Boolean> level = named(settings, name).map(setting -> Scales.of(setting) != Scales.Sense.DIFFERENCE);
        scales.figure(term, unit, level.orElseGet(() -> Scales.isLevel(name, unit)));
    }

    private static Optional<Setting> named(Stream<Setting> settings, String path) {
        int dot = path.indexOf('.');
        Optional<Setting> first = settings.filter(one -> one.name().equals(dot < 0 ? path : path.substring(0, dot)))
                .findFirst();
        return dot < 0 ? first : first.flatMap(group -> named(group.members().stream(), path.substring(dot + 1)));
    }

    static Typed byMass(Term term, Measure unit) {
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

    Typed reference(String text) {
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
        boolean plain = properties().contains(property);
        boolean chemical = !plain && StreamChemistry.isProperty(property);
        if (found.isEmpty() || !(plain || chemical) || ofUnit(path).isPresent()) {
            return Optional.empty();
        }
        if (chemical && chemistry.chemistry().isEmpty()) {
            throw new IllegalArgumentException(path + ": " + ChemistryReader.MISSING);
        }
        if (property.equals("flow")) {
            Stream<Integer> pipes = pipesOf(outlet ? structure.outlets() : structure.inlets(), found);
            return Optional.of(new Typed(new Constraint.Flow(pipes.toList()), flowUnit));
        }
        if (chemical) {
            Typed typed = new Typed(new Constraint.AtPort(outlet, found, property), Measure.NONE);
            return chemistry.properties().contains(property) ? Optional.of(typed) : Optional.empty();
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
