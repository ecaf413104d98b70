package org.saltern.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Locale;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyOptions;
import org.saltern.solve.RunOptions;

/** Points per second of a fixed-design sample of {@code ro-2-stage} on one thread and on two, and its memory. */
public final class StudyThroughput {
    private StudyThroughput() {}

    /** Arguments: the number of samples (10000); the number whose memory is measured (100000). */
    public static void main(String[] args) {
        int samples = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        int many = args.length > 1 ? Integer.parseInt(args[1]) : 100_000;
        Saltern saltern = Saltern.create();
        Case input = Bundled.named("ro-2-stage");
        Case design = new Case(saltern.run(input)
                .design()
                .orElseThrow()
                .document()
                .with("uncertain", input.document().get("uncertain").orElseThrow()));
        Sample.of(design, samples).run(saltern, StudyOptions.defaults());
        double one = pointsPerSecond(saltern, Sample.of(design, samples), 1);
        double two = pointsPerSecond(saltern, Sample.of(design, samples), 2);
        System.out.printf(Locale.ROOT, "two threads over one: %.2f%n", two / one);
        Sample.of(design, many).run(saltern, StudyOptions.defaults().withProgress(progress -> {
            if (progress.phase().equals("points")
                    && progress.done() > 0
                    && progress.done() % Math.max(1, many / 10) == 0) {
                ManagementFactory.getMemoryMXBean().gc();
                System.out.printf(
                        Locale.ROOT,
                        "after %7d points: %.1f MB in use%n",
                        progress.done(),
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
            }
        }));
    }

    private static double pointsPerSecond(Saltern saltern, Sample sample, int threads) {
        Duration cpu = cpuTime();
        long start = System.nanoTime();
        sample.run(
                saltern, StudyOptions.defaults().withRun(RunOptions.defaults().withThreads(threads)));
        double rate = sample.count() / ((System.nanoTime() - start) / 1e9);
        System.out.printf(
                Locale.ROOT,
                "%d thread(s): %.0f points/s, %.3f ms of CPU a point%n",
                threads,
                rate,
                cpuTime().minus(cpu).toNanos() / 1e6 / sample.count());
        return rate;
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
