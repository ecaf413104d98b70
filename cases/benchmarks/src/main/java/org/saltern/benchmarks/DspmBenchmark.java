package org.saltern.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.saltern.membranes.internal.dspm.DspmDe;
import org.saltern.membranes.internal.dspm.Membrane;
import org.saltern.membranes.internal.dspm.MembranePoint;

/** One cold solve of five ions in 50 cells: the feed of Micari et al. 2019 at 20 bar. The aim is at most 0.5 ms. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class DspmBenchmark {
    private final DspmDe model = DspmColdStarts.fiveIons(new Membrane(0.45e-9, 3e-6, 56.5, 40));
    private final double[] bulkMolPerM3 = {173.9, 662.25, 55.6, 191.7, 3.125};

    @Benchmark
    public MembranePoint coldPoint() {
        return model.solve(bulkMolPerM3, 20e5, 0.2).orElseThrow();
    }
}
