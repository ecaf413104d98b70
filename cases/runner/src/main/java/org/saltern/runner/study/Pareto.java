package org.saltern.runner.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.study.StudySize;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.internal.study.run.NamedFiles;
import org.saltern.runner.internal.study.run.StudyPlan;
import org.saltern.runner.internal.study.store.Identity;
import org.saltern.runner.internal.study.store.RowStore;
import org.saltern.runner.internal.study.store.StudyFolder;

/** Trades the case's objective against a total, by optimising it under ever tighter caps on that total. */
public final class Pareto {
    /** A cap at the least total would leave a single design, which a search cannot be expected to hit. */
    private static final double ROOM = 0.02;

    private static final double SAME = 1e-6;

    /** What can be capped. */
    public enum Total {
        /** The net electric power. */
        ENERGY("kW", "energy_kw"),
        /** The flow from all intakes; in a case that has none, from its sources of fresh water. */
        INTAKE("m3/d", "intake_m3_d"),
        /** The flow into all sinks whose role is discharge. */
        DISCHARGE("m3/d", "discharge_m3_d");

        private final String unit;
        private final String column;

        Total(String unit, String column) {
            this.unit = unit;
            this.column = column;
        }

        /** As the command line and {@code summary.json} spell it. */
        public String label() {
            return Fields.word(this);
        }

        /** Of the caps, and of {@link #of}. */
        public String unit() {
            return unit;
        }

        /** The total of a row that has figures. */
        public double of(Row row) {
            return row.number(column).orElseThrow();
        }
    }

    /** The rows of a trade-off, and its fronts. */
    public static final class Outcome implements StudyResult {
        private final Overview overview;
        private final Total against;
        private final List<Point> points;
        private final List<Row> rows;
        private final List<List<Row>> fronts;

        private Outcome(Overview overview, Total against, List<Point> points, List<Row> rows, List<List<Row>> fronts) {
            this.overview = overview;
            this.against = against;
            this.points = points;
            this.rows = rows;
            this.fronts = fronts;
        }

        @Override
        public Overview overview() {
            return overview;
        }

        /** What was capped. */
        public Total against() {
            return against;
        }

        /** The last value of each is its cap, or {@link Point#UNCHANGED} if it has none. */
        public List<Point> points() {
            return points;
        }

        /** One for each point, in the same order. */
        public List<Row> rows() {
            return rows;
        }

        /** For each combination of the variations, the designs that no other beats on both counts, by falling total. */
        public List<List<Row>> fronts() {
            return fronts;
        }
    }

    private final Case input;
    private final Total against;
    private final int count;
    private final List<Variation> variations;

    private Pareto(Case input, Total against, int count, List<Variation> variations) {
        this.input = input;
        this.against = against;
        this.count = count;
        this.variations = variations;
    }

    /**
     * One front, from the uncapped optimum to near the least total.
     *
     * @throws InvalidInputException if there are fewer than 2 points
     */
    public static Pareto of(Case input, Total against, int points) {
        if (points < 2) {
            throw new InvalidInputException(Origin.of("--points"), "a front needs at least 2 points");
        }
        return new Pareto(input, against, points, List.of());
    }

    /** A front for each combination of some values, with at most 100,000 points in all. */
    public Pareto withVariations(Variation... varied) {
        return new Pareto(input, against, count, List.of(varied));
    }

    /**
     * Finds the two ends of each front, then solves the points that the folder lacks.
     *
     * @throws InvalidInputException if the case has nothing to trade, or the folder holds something else
     * @throws StudyStoppedException if it is cancelled
     */
    public Outcome run(Saltern saltern, StudyOptions options) {
        return NamedFiles.during(input, variations, files -> run(saltern, options, files));
    }

    private Outcome run(Saltern saltern, StudyOptions options, NamedFiles files) {
        StudyPlan grid = StudyPlan.grid(input, variations);
        StudySize.require((long) grid.size() * count, StudySize.MOST_POINTS, Origin.of("--points"));
        StudyPlan.Caveats caveats = grid.check(saltern, options.run(), files);
        List<String> warnings = new ArrayList<>(caveats.warnings());
        if (variations.isEmpty()
                && saltern.check(files.frozen(input)).decisions().isEmpty()) {
            throw new InvalidInputException(
                    input.document().origin(), "the case has nothing to decide, and so no trade-off");
        }
        if (Values.at(input, "objective").map(Values::text).orElse("").equals(against.label())) {
            throw new InvalidInputException(
                    Origin.of("--against"),
                    "the objective is " + against.label() + " already; set a cost as the objective");
        }
        Identity identity = new Identity("pareto", input, options.run(), files)
                .with("varied_values", StudyPlan.describe(variations))
                .with("capped_total", against.label())
                .with("number_of_points", count);
        try (StudyFolder folder = new StudyFolder(saltern, options, input, identity)) {
            List<Row> ends = new ArrayList<>();
            IntFunction<Value> objective = i -> i % 2 == 0 ? Point.UNCHANGED : Value.of(against.label());
            folder.solve(StudyFolder.ENDS, repeated(input, grid, 2, new Varied("objective", ""), objective), ends::add);
            if (ends.stream().anyMatch(end -> !end.meetsLimits())) {
                warnings.add("an end of a front was not found, so its points have no cap; " + StudyFolder.ENDS
                        + " says why");
            }
            if (IntStream.range(0, grid.size()).anyMatch(i -> isFlat(ends.get(2 * i), ends.get(2 * i + 1)))) {
                warnings.add("the cheapest design has the least " + against.label() + " too, so there is no trade-off");
            }
            String cap = against.label() + "_cap";
            IntFunction<Value> caps = i -> cap(ends.get(i / count * 2), ends.get(i / count * 2 + 1), i % count);
            StudyPlan plan = repeated(capped(cap), grid, count, new Varied(cap, against.unit()), caps);
            RowStore store = new RowStore();
            Overview overview =
                    Overview.solving(folder, plan, new StudyPlan.Caveats(warnings, caveats.ignored()), store);
            List<Row> rows = store.rows();
            List<List<Row>> fronts = IntStream.range(0, grid.size())
                    .mapToObj(i -> front(rows.subList(i * count, (i + 1) * count)))
                    .toList();
            return folder.reported(new Outcome(overview, against, plan.points(), rows, fronts));
        }
    }

    /** Each point of a grid several times in a row, with one more name, whose value follows from the new index. */
    private static StudyPlan repeated(Case base, StudyPlan grid, int times, Varied last, IntFunction<Value> value) {
        IntFunction<List<Value>> values = i -> plus(grid.values().apply(i / times), value.apply(i));
        return new StudyPlan(base, plus(grid.varied(), last), times * grid.size(), values);
    }

    private boolean isFlat(Row cheapest, Row least) {
        return cheapest.meetsLimits()
                && least.meetsLimits()
                && against.of(cheapest) - against.of(least) <= SAME * Math.abs(against.of(cheapest));
    }

    private Value cap(Row cheapest, Row least, int step) {
        if (step == 0 || !cheapest.meetsLimits() || !least.meetsLimits() || isFlat(cheapest, least)) {
            return Point.UNCHANGED;
        }
        double range = against.of(cheapest) - against.of(least);
        return Value.of(Quantity.of(against.of(cheapest) - range * (1 - ROOM) * step / (count - 1), against.unit())
                .rounded(9));
    }

    /** With a constraint that holds once the parameter is given a value. */
    private Case capped(String parameter) {
        if (input.parameters().get(parameter).isPresent()) {
            throw new InvalidInputException(
                    input.parameters().origin(), "the study needs the parameter name " + parameter + "; rename yours");
        }
        Value relation = Value.of("total(" + against.label() + ") <= $" + parameter);
        Value given = Values.at(input, "constraints")
                .filter(one -> !Values.text(one).isEmpty())
                .orElse(Value.table());
        Value constraints = given instanceof Value.Table named
                ? named.with(against.label() + " cap", relation)
                : Value.of(plus(given instanceof Value.Items list ? list.items() : List.of(given), relation));
        return new Case(input.document()
                .with("parameters", input.parameters().with(parameter, Value.table("unit", against.unit())))
                .with("constraints", constraints));
    }

    private List<Row> front(List<Row> rows) {
        List<Row> front = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Row row : rows.stream()
                .filter(Row::meetsLimits)
                .sorted(Comparator.<Row>comparingDouble(one -> one.objective().orElseThrow())
                        .thenComparingDouble(against::of))
                .toList()) {
            if (against.of(row) + SAME * Math.abs(against.of(row)) < least) {
                least = against.of(row);
                front.add(row);
            }
        }
        return List.copyOf(front);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
