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
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.study.StudySize;
import org.saltern.runner.internal.study.run.Draws;
import org.saltern.runner.internal.study.run.FixedDesign;
import org.saltern.runner.internal.study.run.NamedFiles;
import org.saltern.runner.internal.study.run.StudyPlan;
import org.saltern.runner.internal.study.run.StudyPlan.Caveats;
import org.saltern.runner.internal.study.run.Uncertainty;
import org.saltern.runner.internal.study.run.UncertaintyReader;
import org.saltern.runner.internal.study.store.Identity;
import org.saltern.runner.internal.study.store.StudyFolder;

/** Runs a case at values drawn from the distributions under its key {@code uncertain}. */
public final class Sample {
    private static final double TAIL = 0.1;

    /** How values are drawn. */
    public enum Sampling {
        /** Each distribution is covered evenly. */
        LATIN_HYPERCUBE,
        /** Each draw is independent of the others. */
        MONTE_CARLO;

        /** As the command line and {@code summary.json} spell it. */
        public String label() {
            return Fields.word(this);
        }
    }

    /** Which plant meets a draw. */
    public enum Design {
        /** One plant, designed for the case's own values, meets all draws. */
        FIXED,
        /** Each draw gets its own best plant. */
        OPTIMISED;

        /** As the command line and {@code summary.json} spell it. */
        public String label() {
            return Fields.word(this);
        }
    }

    /** The spread of the objective over some points, in its unit. */
    public static final class Spread {
        private final double[] sorted;

        private Spread(DoubleStream values) {
            sorted = values.sorted().toArray();
        }

        /** At least one. */
        public int count() {
            return sorted.length;
        }

        /** The arithmetic mean. */
        public double mean() {
            return Arrays.stream(sorted).average().orElseThrow();
        }

        /** From 0 to 100; linear between neighbours, as spreadsheets have it. */
        public double percentile(double percent) {
            if (!(percent >= 0 && percent <= 100)) {
                throw new IllegalArgumentException("A percentile lies from 0 to 100, but got " + percent);
            }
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

    /** The statistics of a sample. Its rows are not kept in memory; they are in the folder. */
    public static final class Outcome implements StudyResult {
        private final Sample study;
        private final Overview overview;
        private final Map<String, String> distributions = new LinkedHashMap<>();
        private final Row base;
        private final Optional<Spread> all;
        private final Optional<Spread> meetingLimits;
        private final Map<String, Integer> brokenLimits;
        private final List<Swing> tornado;

        private Outcome(Sample study, Overview overview, Tally tally, List<Uncertainty> uncertain, List<Row> trials) {
            this.study = study;
            this.overview = overview;
            uncertain.forEach(one -> distributions.put(one.name(), one.description()));
            base = trials.get(0);
            all = spread(tally.all());
            meetingLimits = spread(tally.met());
            brokenLimits = Collections.unmodifiableMap(tally.broken());
            tornado = swings(uncertain, trials);
        }

        @Override
        public Overview overview() {
            return overview;
        }

        /** How the values were drawn. */
        public Sampling sampling() {
            return study.sampling;
        }

        /** Which plant met them. */
        public Design design() {
            return study.design;
        }

        /** Each in words, by name. */
        public Map<String, String> distributions() {
            return Collections.unmodifiableMap(distributions);
        }

        /** The run at the case's own values. */
        public Row base() {
            return base;
        }

        /** Over every point that has an objective, which for a fixed design includes those that break a limit. */
        public Optional<Spread> all() {
            return all;
        }

        /** Over the points that meet every limit. */
        public Optional<Spread> meetingLimits() {
            return meetingLimits;
        }

        /** How many points break each limit. */
        public Map<String, Integer> brokenLimits() {
            return brokenLimits;
        }

        /** The widest swing first. */
        public List<Swing> tornado() {
            return tornado;
        }
    }

    /** What is kept of the rows: their objectives, and how many break each limit. */
    private record Tally(DoubleStream.Builder all, DoubleStream.Builder met, Map<String, Integer> broken) {
        void add(Row row) {
            row.objective().ifPresent(row.meetsLimits() ? all.andThen(met) : all);
            row.list("broken_limits").forEach(limit -> broken.merge(limit, 1, Integer::sum));
        }
    }

    private final Case input;
    private final int count;
    private final Sampling sampling;
    private final Design design;

    private Sample(Case input, int count, Sampling sampling, Design design) {
        this.input = input;
        this.count = count;
        this.sampling = sampling;
        this.design = design;
    }

    /**
     * A Latin hypercube on a fixed design.
     *
     * @throws InvalidInputException unless there are from 1 to 1,000,000 samples
     */
    public static Sample of(Case input, int samples) {
        StudySize.require(samples, StudySize.MOST_SAMPLES, Origin.of("--samples"));
        return new Sample(input, samples, Sampling.LATIN_HYPERCUBE, Design.FIXED);
    }

    /** A copy that draws in this way. */
    public Sample withSampling(Sampling how) {
        return new Sample(input, count, how, design);
    }

    /** A copy whose draws meet this plant. */
    public Sample withDesign(Design which) {
        return new Sample(input, count, sampling, which);
    }

    /**
     * Solves the points that the folder lacks.
     *
     * @throws InvalidInputException if the case or a distribution is faulty, or the folder holds something else
     * @throws StudyStoppedException if it is cancelled
     */
    public Outcome run(Saltern saltern, StudyOptions options) {
        return NamedFiles.during(input, List.of(), files -> run(saltern, options, files));
    }

    private Outcome run(Saltern saltern, StudyOptions options, NamedFiles files) {
        List<Uncertainty> uncertain = UncertaintyReader.read(input);
        Case certain = new Case(input.document().without("uncertain"));
        List<String> warnings =
                new ArrayList<>(saltern.check(files.frozen(certain)).warnings());
        warnings.replaceAll(files::shown);
        // A fixed design holds its waters written out, so its rows cannot tell what they lack.
        List<String> ignored = drawn(certain, uncertain, options.run().seed())
                .check(saltern, options.run(), files)
                .ignored();
        Identity identity = new Identity("sample", input, options.run(), files)
                .with("distributions", input.document().get("uncertain").orElseThrow())
                .with("number_of_samples", count)
                .with("sampling", sampling.label())
                .with("design", design.label());
        try (StudyFolder folder = new StudyFolder(saltern, options, input, identity)) {
            Case base = certain;
            if (design == Design.FIXED) {
                options.progress().accept(new StudyOptions.Progress("design", 0, 0, 1));
                FixedDesign fixed = FixedDesign.of(saltern, certain, uncertain, files, folder::design, options.run());
                base = fixed.input();
                uncertain = followed(uncertain, fixed, warnings);
            }
            StudyPlan plan = drawn(base, uncertain, options.run().seed());
            return folder.reported(sampled(folder, plan, uncertain, new Caveats(warnings, ignored)));
        }
    }

    private static List<Uncertainty> followed(List<Uncertainty> uncertain, FixedDesign fixed, List<String> warnings) {
        List<Uncertainty> followed = new ArrayList<>();
        for (Uncertainty one : uncertain) {
            if (fixed.follows(one)) {
                followed.add(one);
            } else {
                warnings.add(one.name() + " is not sampled, since the fixed design does not depend on it;"
                        + " --design optimised takes it in");
            }
        }
        return followed;
    }

    private StudyPlan drawn(Case base, List<Uncertainty> uncertain, long seed) {
        List<Draws> draws = uncertain.stream()
                .map(one -> new Draws(seed, one.name(), count, sampling == Sampling.LATIN_HYPERCUBE))
                .toList();
        return new StudyPlan(
                base,
                uncertain.stream().map(Uncertainty::varied).toList(),
                count,
                index -> IntStream.range(0, draws.size())
                        .mapToObj(i ->
                                uncertain.get(i).quantile().apply(draws.get(i).share(index)))
                        .toList());
    }

    private Outcome sampled(StudyFolder folder, StudyPlan plan, List<Uncertainty> uncertain, Caveats caveats) {
        Tally tally = new Tally(DoubleStream.builder(), DoubleStream.builder(), new TreeMap<>());
        Overview overview = Overview.solving(folder, plan, caveats, tally::add);
        List<List<Value>> trials = new ArrayList<>(List.of(Collections.nCopies(uncertain.size(), Point.UNCHANGED)));
        for (int i = 0; i < uncertain.size(); i++) {
            for (Value value : extremes(uncertain.get(i))) {
                List<Value> values = new ArrayList<>(trials.get(0));
                values.set(i, value);
                trials.add(values);
            }
        }
        List<Row> rows = new ArrayList<>();
        folder.solve(
                StudyFolder.TORNADO, new StudyPlan(plan.base(), plan.varied(), trials.size(), trials::get), rows::add);
        return new Outcome(this, overview, tally, uncertain, rows);
    }

    private static List<Value> extremes(Uncertainty one) {
        return one.choices().isEmpty()
                ? List.of(one.quantile().apply(TAIL), one.quantile().apply(1 - TAIL))
                : one.choices();
    }

    private static List<Swing> swings(List<Uncertainty> uncertain, List<Row> rows) {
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
