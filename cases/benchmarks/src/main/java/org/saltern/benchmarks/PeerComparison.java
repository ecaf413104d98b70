package org.saltern.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.RunOptions;

/** Solves each model with SCIP, from its export, and with Saltern: one thread each, to the same gap and CPU time. */
public final class PeerComparison {
    private static final List<String> CASES = List.of(
            "reuse-pulp-ed",
            "reuse-pulp-two-salts",
            "reuse-refinery-ro",
            "reuse-pulp-ed-ro",
            "ro-1-stage",
            "ro-2-stage",
            "hybrid-salt");
    /** By how much, relatively, a bound may exceed a design before the two disagree: more than SCIP's tolerance. */
    private static final double AGREEMENT = 1e-5;

    private static final Outcome NONE =
            new Outcome(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);
    private static final String SIDE = " | %7s %14s %14s %-6s";

    /** The best known objective is not a number if none is listed. */
    private record Model(Case input, double known) {}

    private record Pair(Outcome scip, Outcome ours) {}

    private PeerComparison() {}

    /**
     * Arguments: a regular expression for the names of the models (all), the limit in CPU seconds (60), the gap as a
     * fraction (0.0001), and {@code scip} to run SCIP alone.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        String pattern = args.length > 0 ? args[0] : ".*";
        double seconds = args.length > 1 ? Double.parseDouble(args[1]) : 60;
        double gap = args.length > 2 ? Double.parseDouble(args[2]) : 1e-4;
        boolean both = args.length < 4 || !args[3].equals("scip");
        Saltern saltern = Saltern.create();
        System.out.printf(
                Locale.ROOT,
                "Gap %s, limit %s CPU s, one thread. Saltern's time includes reading the case and its search,%n",
                gap,
                seconds);
        System.out.println(
                "but not the JVM's compiler and collector threads. One untimed run of haverly-1 loads its classes.");
        System.out.println("This SCIP 10.0 has no NLP solver, so it finds designs less readily than a full build.");
        String columns = String.format(SIDE + SIDE, "SCIP s", "design", "bound", "", "ours s", "design", "bound", "");
        System.out.printf("%-21s %14s%s%n", "model", "best known", columns);
        if (both) {
            ours(saltern, Bundled.network("haverly-1"), gap, seconds);
        }
        List<Pair> closed = new ArrayList<>();
        try (Scip scip = Scip.build()) {
            for (Map.Entry<String, Model> entry : models().entrySet()) {
                if (entry.getKey().matches(pattern)) {
                    Case input = entry.getValue().input();
                    Pair pair = new Pair(
                            peer(scip, saltern.export(input, "osil"), gap, seconds),
                            both ? ours(saltern, input, gap, seconds) : NONE);
                    print(entry.getKey(), entry.getValue().known(), pair);
                    if (pair.scip().closed()) {
                        closed.add(pair);
                    }
                }
            }
        }
        if (closed.isEmpty()) {
            System.out.println("SCIP closes none.");
            return;
        }
        System.out.printf(
                Locale.ROOT,
                "SCIP closes %d, and Saltern %d of those. Geometric means over them, shifted by 1 s: SCIP %.2f s, Saltern %s%n",
                closed.size(),
                closed.stream().filter(pair -> pair.ours().closed()).count(),
                shiftedMean(closed, Pair::scip, seconds),
                both ? String.format(Locale.ROOT, "%.2f s", shiftedMean(closed, Pair::ours, seconds)) : "not run");
    }

    private static Map<String, Model> models() {
        Map<String, Model> models = new LinkedHashMap<>();
        Map<String, Double> known = new HashMap<>();
        for (Value.Entry entry : Bundled.document("searches.yaml").document().entries()) {
            Value.Table problem = (Value.Table) entry.value();
            if (problem.get("set").isEmpty()) {
                double listed = SearchReliability.text(problem, "known")
                        .map(Double::valueOf)
                        .orElse(Double.NaN);
                SearchReliability.text(problem, "file")
                        .ifPresent(name -> models.put(name, new Model(Bundled.network(name), listed)));
                SearchReliability.text(problem, "case").ifPresent(name -> known.put(name, listed));
            }
        }
        CASES.forEach(name ->
                models.put(name, new Model(BundledCases.load(name), known.getOrDefault(name, Double.NaN))));
        return models;
    }

    private static Outcome peer(Scip scip, String osil, double gap, double seconds) throws InterruptedException {
        try {
            return scip.solve(osil, gap, seconds);
        } catch (IOException failure) {
            System.out.println(failure.getMessage());
            return NONE;
        }
    }

    /** The limit is on CPU time, as SCIP's is, so that a busy machine favours neither. */
    private static Outcome ours(Saltern saltern, Case input, double gap, double seconds) {
        CpuClock clock = new CpuClock();
        Result result = saltern.run(
                input,
                RunOptions.defaults()
                        .withThreads(1)
                        .withGap(gap)
                        .withTimeLimit(Duration.ofDays(1))
                        .withCancellation(() -> clock.seconds() >= seconds));
        return new Outcome(
                clock.seconds(),
                SearchReliability.objective(result),
                result.bound().orElse(Double.NEGATIVE_INFINITY),
                result.status() == Status.OPTIMAL);
    }

    /** Adds up the threads that have asked it the time: the caller's, and any worker that polls for cancellation. */
    private static final class CpuClock {
        private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        private final Map<Thread, Long> seen = new HashMap<>();
        private long nanos;

        CpuClock() {
            seen.put(Thread.currentThread(), threads.getCurrentThreadCpuTime());
        }

        synchronized double seconds() {
            long now = threads.getCurrentThreadCpuTime();
            nanos += now - seen.getOrDefault(Thread.currentThread(), 0L);
            seen.put(Thread.currentThread(), now);
            return nanos / 1e9;
        }
    }

    private static void print(String name, double known, Pair pair) {
        double design = Math.min(
                Double.isNaN(known) ? Double.POSITIVE_INFINITY : known,
                Math.min(pair.scip().best(), pair.ours().best()));
        boolean disagree = Math.max(pair.scip().bound(), pair.ours().bound()) > design + AGREEMENT * Math.abs(design);
        System.out.printf(
                "%-21s %14s%s%s%s%n",
                name,
                figure("%.8g", known),
                side(pair.scip()),
                side(pair.ours()),
                disagree ? " a bound is above a design" : "");
    }

    private static String side(Outcome outcome) {
        return String.format(
                SIDE,
                figure("%.2f", outcome.cpuSeconds()),
                figure("%.8g", outcome.best()),
                figure("%.8g", outcome.bound()),
                outcome.closed() ? "closed" : "");
    }

    private static String figure(String format, double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "-";
    }

    /** A model that is not closed counts as the whole limit. */
    private static double shiftedMean(List<Pair> pairs, Function<Pair, Outcome> side, double limit) {
        return Math.expm1(pairs.stream()
                .map(side)
                .mapToDouble(outcome -> Math.log1p(outcome.closed() ? outcome.cpuSeconds() : limit))
                .average()
                .orElse(Double.NaN));
    }
}
