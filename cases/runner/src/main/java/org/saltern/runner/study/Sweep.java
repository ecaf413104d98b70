package org.saltern.runner.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.internal.study.run.NamedFiles;
import org.saltern.runner.internal.study.run.StudyPlan;
import org.saltern.runner.internal.study.store.Identity;
import org.saltern.runner.internal.study.store.RowStore;
import org.saltern.runner.internal.study.store.StudyFolder;

/** Runs a case at every combination of some values. */
public final class Sweep {
    /** Two points that are neighbours in the varied name at position {@code along}, and alike in the others. */
    public record Step(int along, int from, int to) {}

    /** The units and pipes that the best design gains and loses over a step. */
    public record LayoutChange(Step step, List<String> added, List<String> dropped) {}

    /** Where the straight line between two points meets the break-even level. */
    public record Crossing(Step step, double at, boolean falling) {}

    /** The rows of a sweep, and what happens between them. */
    public static final class Outcome implements StudyResult {
        private final Overview overview;
        private final List<Point> points;
        private final List<Row> rows;
        private final OptionalDouble breakEven;
        private final List<LayoutChange> layoutChanges = new ArrayList<>();
        private final List<Crossing> crossings = new ArrayList<>();

        private Outcome(Overview overview, StudyPlan plan, List<Row> rows, List<Step> steps, OptionalDouble breakEven) {
            this.overview = overview;
            this.points = plan.points();
            this.rows = rows;
            this.breakEven = breakEven;
            for (Step step : steps) {
                Row from = rows.get(step.from());
                Row to = rows.get(step.to());
                if (from.meetsLimits() && to.meetsLimits()) {
                    if (!from.layout().equals(to.layout())) {
                        layoutChanges.add(new LayoutChange(step, onlyIn(to, from), onlyIn(from, to)));
                    }
                    breakEven.ifPresent(
                            level -> crossing(plan, rows, step, level).ifPresent(crossings::add));
                }
            }
        }

        @Override
        public Overview overview() {
            return overview;
        }

        /** Every combination; the last variation changes fastest. */
        public List<Point> points() {
            return points;
        }

        /** One for each point, in the same order. */
        public List<Row> rows() {
            return rows;
        }

        /** Between neighbours that both meet their limits. */
        public List<LayoutChange> layoutChanges() {
            return Collections.unmodifiableList(layoutChanges);
        }

        /** The level, if one was given, in the objective's unit. */
        public OptionalDouble breakEven() {
            return breakEven;
        }

        /** Between neighbours that both meet their limits. */
        public List<Crossing> crossings() {
            return Collections.unmodifiableList(crossings);
        }
    }

    private final Case input;
    private final List<Variation> variations;
    private final Optional<Quantity> breakEven;

    private Sweep(Case input, List<Variation> variations, Optional<Quantity> breakEven) {
        this.input = input;
        this.variations = variations;
        this.breakEven = breakEven;
    }

    /** A grid of at most 100,000 points. */
    public static Sweep of(Case input, Variation... variations) {
        return new Sweep(input, List.of(variations), Optional.empty());
    }

    /** Also finds where the objective crosses a level. A bare number has the objective's unit. */
    public Sweep withBreakEven(Quantity level) {
        return new Sweep(input, variations, Optional.of(level));
    }

    /**
     * Solves the points that the folder lacks.
     *
     * @throws InvalidInputException if no point is a valid case, or the folder holds something else
     * @throws StudyStoppedException if it is cancelled
     */
    public Outcome run(Saltern saltern, StudyOptions options) {
        return NamedFiles.during(input, variations, files -> run(saltern, options, files));
    }

    private Outcome run(Saltern saltern, StudyOptions options, NamedFiles files) {
        StudyPlan plan = StudyPlan.grid(input, variations);
        StudyPlan.Caveats caveats = plan.check(saltern, options.run(), files);
        Identity identity = new Identity("sweep", input, options.run(), files)
                .with("varied_values", StudyPlan.describe(variations));
        try (StudyFolder folder = new StudyFolder(saltern, options, input, identity)) {
            RowStore store = new RowStore();
            Overview overview = Overview.solving(folder, plan, caveats, store);
            List<Row> rows = store.rows();
            return folder.reported(new Outcome(overview, plan, rows, steps(plan), level(overview, rows)));
        }
    }

    private OptionalDouble level(Overview overview, List<Row> rows) {
        Optional<Row> priced =
                rows.stream().filter(row -> row.objective().isPresent()).findFirst();
        if (breakEven.isEmpty() || priced.isEmpty()) {
            return OptionalDouble.empty();
        }
        OptionalDouble level = Values.numberIn(priced.get().text("objective_unit"), Value.of(breakEven.get()));
        if (level.isEmpty()) {
            throw new InvalidInputException(
                    Origin.of("--break-even"),
                    breakEven.get() + " cannot be compared with the objective, which is in "
                            + overview.objectiveUnit());
        }
        return level;
    }

    /** Numbers are neighbours by size, and words in the order given. */
    private List<Step> steps(StudyPlan plan) {
        List<Step> steps = new ArrayList<>();
        int stride = plan.size();
        for (int along = 0; along < variations.size(); along++) {
            List<Value> values = variations.get(along).values();
            Varied varied = plan.varied().get(along);
            double[] numbers = values.stream()
                    .mapToDouble(value -> varied.number(value).orElse(Double.POSITIVE_INFINITY))
                    .toArray();
            List<Integer> order = IntStream.range(0, values.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> numbers[i]))
                    .toList();
            stride /= values.size();
            for (int start = 0; start < plan.size(); start++) {
                if (start / stride % values.size() == 0) {
                    for (int k = 1; k < order.size(); k++) {
                        steps.add(new Step(along, start + order.get(k - 1) * stride, start + order.get(k) * stride));
                    }
                }
            }
        }
        return steps;
    }

    private static Optional<Crossing> crossing(StudyPlan plan, List<Row> rows, Step step, double level) {
        double before = rows.get(step.from()).objective().orElseThrow() - level;
        double after = rows.get(step.to()).objective().orElseThrow() - level;
        Varied varied = plan.varied().get(step.along());
        OptionalDouble from = varied.number(plan.values().apply(step.from()).get(step.along()));
        OptionalDouble to = varied.number(plan.values().apply(step.to()).get(step.along()));
        if (from.isEmpty() || to.isEmpty() || (before > 0) == (after > 0)) {
            return Optional.empty();
        }
        double at = from.getAsDouble() + (to.getAsDouble() - from.getAsDouble()) * before / (before - after);
        return Optional.of(new Crossing(step, at, before > 0));
    }

    private static List<String> onlyIn(Row one, Row other) {
        List<String> others = other.layout();
        return one.layout().stream().filter(part -> !others.contains(part)).toList();
    }
}
