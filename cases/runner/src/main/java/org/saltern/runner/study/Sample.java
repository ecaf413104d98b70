package org.saltern.runner.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.internal.study.Draws;
import org.saltern.runner.internal.study.FixedDesign;
import org.saltern.runner.internal.study.Plan;
import org.saltern.runner.internal.study.StudyFolder;
import org.saltern.runner.internal.study.Uncertainty;
import org.saltern.runner.internal.study.UncertaintyReader;

/**
 * Runs a case at values drawn from the distributions under its key {@code uncertain}.
 *
 * @param latinHypercube whether each distribution is covered evenly, or drawn from independently (Monte Carlo)
 * @param fixedDesign whether one plant, designed for the case's own values, meets all draws, or each gets its own
 */
public record Sample(Case input, int count, boolean latinHypercube, boolean fixedDesign) {
    private static final double TAIL = 0.1;

    /** The spread of the objective over some points, in its unit. */
    public static final class Spread {
        /** The percentiles that summaries show. */
        public static final List<Integer> PERCENTS = List.of(5, 10, 25, 50, 75, 90, 95);

        private final double[] sorted;

        private Spread(DoubleStream values) {
            sorted = values.sorted().toArray();
        }

        public int count() {
            return sorted.length;
        }

        public double mean() {
            return Arrays.stream(sorted).average().orElseThrow();
        }

        /** From 0 to 100; linear between neighbours, as spreadsheets have it. */
        public double percentile(double percent) {
            double rank = percent / 100 * (sorted.length - 1);
            int below = (int) rank;
            return sorted[below] + (rank - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
        }
    }

    /** A run with one name at a low value, and one with it at a high value; the others keep the case's own. */
    public record Swing(Varied varied, Value lowValue, Row low, Value highValue, Row high) {
        /** How far the objective moves; zero unless both runs have one. */
        public double size() {
            return low.objective().isPresent() && high.objective().isPresent()
                    ? Math.abs(high.objective().getAsDouble() - low.objective().getAsDouble())
                    : 0;
        }
    }

    /**
     * The statistics of a sample.
     *
     * @param distributions each in words, by name
     * @param base the run at the case's own values
     * @param all over every point that has an objective, which for a fixed design includes those that break a limit
     * @param brokenLimits how many points break each limit
     * @param tornado the widest swing first
     */
    public record Outcome(
            Overview overview,
            Sample study,
            Map<String, String> distributions,
            Row base,
            Optional<Spread> all,
            Optional<Spread> meetingLimits,
            Map<String, Integer> brokenLimits,
            List<Swing> tornado)
            implements StudyResult {}

    /** A Latin hypercube on a fixed design. */
    public static Sample of(Case input, int count) {
        return new Sample(input, count, true, true);
    }

    /**
     * Solves the points that the folder lacks.
     *
     * @throws InvalidInputException if the case or a distribution is faulty, or the folder holds something else
     * @throws StudyStoppedException if it is cancelled
     */
    public Outcome run(Saltern saltern, StudyOptions options) {
        Plan.requireSize(count, Origin.of("--samples"));
        List<Uncertainty> uncertain = UncertaintyReader.read(input);
        Case certain = new Case(input.document().without("uncertain"));
        List<String> warnings = new ArrayList<>(saltern.check(certain).warnings());
        drawn(certain, uncertain, options.run().seed()).check(saltern, options.run());
        try (StudyFolder folder = new StudyFolder(
                saltern,
                options,
                "sample",
                input,
                Value.table(
                        "distributions",
                        input.document().get("uncertain").orElseThrow(),
                        "number of samples",
                        count,
                        "sampling method",
                        latinHypercube,
                        "choice of a fixed design",
                        fixedDesign))) {
            Case base = certain;
            if (fixedDesign) {
                options.progress().accept(new StudyOptions.Progress("design", 0, 0, 1));
                FixedDesign design = FixedDesign.of(saltern, certain, uncertain, folder, options.run());
                base = design.input();
                uncertain.stream()
                        .map(one -> one.varied().name())
                        .filter(name -> !design.followed().contains(name))
                        .forEach(
                                name -> warnings.add(
                                        name
                                                + " is not sampled, since the fixed design does not depend on it; --design optimised takes it in"));
                uncertain = uncertain.stream()
                        .filter(one -> design.followed().contains(one.varied().name()))
                        .toList();
            }
            return folder.reported(
                    sampled(folder, drawn(base, uncertain, options.run().seed()), uncertain, warnings));
        }
    }

    private Plan drawn(Case base, List<Uncertainty> uncertain, long seed) {
        List<Draws> draws = uncertain.stream()
                .map(one -> new Draws(seed, one.varied().name(), count, latinHypercube))
                .toList();
        return new Plan(
                base,
                uncertain.stream().map(Uncertainty::varied).toList(),
                count,
                index -> IntStream.range(0, draws.size())
                        .mapToObj(i ->
                                uncertain.get(i).quantile().apply(draws.get(i).share(index)))
                        .toList());
    }

    private Outcome sampled(StudyFolder folder, Plan plan, List<Uncertainty> uncertain, List<String> warnings) {
        DoubleStream.Builder all = DoubleStream.builder();
        DoubleStream.Builder met = DoubleStream.builder();
        Map<String, Integer> broken = new TreeMap<>();
        Overview overview = folder.solvePoints(plan, warnings, row -> {
            row.objective().ifPresent(row.meetsLimits() ? all.andThen(met) : all);
            row.list("broken_limits").forEach(limit -> broken.merge(limit, 1, Integer::sum));
        });
        List<List<Value>> trials = new ArrayList<>(List.of(Collections.nCopies(uncertain.size(), Point.UNCHANGED)));
        for (int i = 0; i < uncertain.size(); i++) {
            for (Value value : extremes(uncertain.get(i))) {
                List<Value> values = new ArrayList<>(trials.get(0));
                values.set(i, value);
                trials.add(values);
            }
        }
        List<Row> rows = new ArrayList<>();
        folder.solve(StudyFolder.TORNADO, new Plan(plan.base(), plan.varied(), trials.size(), trials::get), rows::add);
        Map<String, String> distributions = new LinkedHashMap<>();
        uncertain.forEach(one -> distributions.put(one.varied().name(), one.description()));
        return new Outcome(
                overview,
                this,
                Collections.unmodifiableMap(distributions),
                rows.get(0),
                spread(all),
                spread(met),
                Collections.unmodifiableMap(broken),
                tornado(uncertain, rows));
    }

    private static List<Value> extremes(Uncertainty one) {
        return one.choices().isEmpty()
                ? List.of(one.quantile().apply(TAIL), one.quantile().apply(1 - TAIL))
                : one.choices();
    }

    private static List<Swing> tornado(List<Uncertainty> uncertain, List<Row> rows) {
        List<Swing> swings = new ArrayList<>();
        int first = 1;
        for (Uncertainty one : uncertain) {
            List<Value> values = extremes(one);
            List<Row> own = rows.subList(first, first + values.size());
            List<Integer> order = IntStream.range(0, own.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i ->
                            one.choices().isEmpty() ? i : own.get(i).objective().orElse(Double.POSITIVE_INFINITY)))
                    .toList();
            int low = order.get(0);
            int high = order.get(order.size() - 1);
            swings.add(new Swing(one.varied(), values.get(low), own.get(low), values.get(high), own.get(high)));
            first += values.size();
        }
        return swings.stream()
                .sorted(Comparator.comparingDouble(Swing::size).reversed())
                .toList();
    }

    private static Optional<Spread> spread(DoubleStream.Builder values) {
        return Optional.of(new Spread(values.build())).filter(spread -> spread.count() > 0);
    }
}
