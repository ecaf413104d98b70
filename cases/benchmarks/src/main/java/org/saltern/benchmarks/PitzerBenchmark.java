package org.saltern.benchmarks;

import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import java.util.LinkedHashMap;
import java.util.Map;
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
import org.saltern.Saltern;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Speciation;
import org.saltern.water.Species;

/** One cold speciation of seawater with its minor ions, every property and every index. The aim is at most 200 us. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 8, time = 1, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 8, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class PitzerBenchmark {
    private final Chemistry chemistry = Saltern.create().catalog().chemistries().get(0);
    private final Composition seawater = seawater();

    private static Composition seawater() {
        String[] names = {"Na", "K", "Mg", "Ca", "Sr", "Cl", "SO4", "Br", "B", "SiO2"};
        double[] millimoles = {486.1, 10.58, 54.74, 10.66, 0.094, 565.8, 29.26, 0.873, 0.43, 0.07};
        Map<Species, Double> molalities = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            molalities.put(Species.builtIn(names[i]), millimoles[i] / 1000);
        }
        return new Composition(molalities, STANDARD_TEMPERATURE_K).withCarbonate(2.04e-3, 2.38e-3);
    }

    @Benchmark
    public Speciation speciate() {
        return chemistry.speciate(seawater);
    }
}
