package org.saltern.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.library.BundledCases;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyOptions;
import org.saltern.solve.RunOptions;

/**
 * A fixed-design sample of {@code ro-2-stage}: its time from a cold start, its points per second on one thread and on
 * two, and its memory. Run it with the launcher's JVM flags.
 */
public final class StudyThroughput {
    private static final int ROUNDS = 3;

    private StudyThroughput() {}

    /** Arguments: the number of samples (10000); the number whose memory is measured (100000). */
    public static void main(String[] args) {
        int samples = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        int many = args.length > 1 ? Integer.parseInt(args[1]) : 100_000;
        Saltern saltern = Saltern.create();
        Case input = BundledCases.load("ro-2-stage");
        Sample.of(input, samples).run(saltern, onThreads(2));
        System.out.printf(
                Locale.ROOT,
                "%d samples, with the JVM's start and the design: %.1f s, %.1f s of CPU%n",
                samples,
                ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
                cpuTime().toMillis() / 1e3);

        Case design = new Case(saltern.run(input)
                .design()
                .orElseThrow()
                .document()
                .with("uncertain", input.document().get("uncertain").orElseThrow()));
        int few = Math.max(1, samples / ROUNDS);
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            double one = pointsPerSecond(saltern, design, few, 1);
            ratios[round] = pointsPerSecond(saltern, design, few, 2) / one;
        }
        Arrays.sort(ratios);
        System.out.printf(Locale.ROOT, "two threads over one, median of %d: %.2f%n", ROUNDS, ratios[ROUNDS / 2]);

        Sample.of(design, many).run(saltern, onThreads(2).withProgress(progress -> {
            if (progress.phase().equals("points") && progress.done() % Math.max(1, many / 10) == 0) {
                ManagementFactory.getMemoryMXBean().gc();
                System.out.printf(
                        Locale.ROOT,
                        "after %7d points: %.1f MB in use%n",
                        progress.done(),
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
            }
        }));
    }

    private static StudyOptions onThreads(int threads) {
        return StudyOptions.defaults().withRun(RunOptions.defaults().withThreads(threads));
    }

    private static double pointsPerSecond(Saltern saltern, Case design, int samples, int threads) {
        Duration cpu = cpuTime();
        long start = System.nanoTime();
        Sample.of(design, samples).run(saltern, onThreads(threads));
        double rate = samples / ((System.nanoTime() - start) / 1e9);
        System.out.printf(
                Locale.ROOT,
                "%d thread(s): %.0f points/s, %.3f ms of CPU a point%n",
                threads,
                rate,
                cpuTime().minus(cpu).toNanos() / 1e6 / samples);
        return rate;
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
