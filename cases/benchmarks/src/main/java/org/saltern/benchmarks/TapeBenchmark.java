package org.saltern.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.saltern.expr.Evaluator;
import org.saltern.solve.Model;

/** What a tape costs beside the same model in plain Java. The aim for value plus gradient is at most 5 times. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields, through the parameter and the set-up.
public class TapeBenchmark {
    private static final Map<String, Double> POINT =
            Map.of("flow", 2200.0, "recovery", 0.5, "pressure", 70e5, "share", 0.75, "evaporated", 0.88);

    @Param({"ro", "hybrid"})
    public String plant;

    private final PlainPlant plain = new PlainPlant();
    private boolean hybrid;
    private double[] arguments;
    private CapturedModel captured;
    private Evaluator evaluator;
    private double[] point;
    private double[][] slopes;

    @Setup
    public void buildBothAndCompare() {
        hybrid = plant.equals("hybrid");
        arguments = values(List.of("flow", "recovery", "pressure", "share", "evaporated"));
        captured = CapturedModel.of("tape-" + plant + ".yaml");
        evaluator = captured.model().tape().evaluator();
        point = values(captured.inputNames());
        slopes = new double[1 + captured.model().constraints().size()][point.length];
        if (!(Math.abs(tapeValue() / plainValue() - 1) < 1e-10)) {
            throw new IllegalStateException("The tape gives " + tapeValue() + ", but plain Java " + plainValue());
        }
    }

    private static double[] values(List<String> names) {
        return names.stream()
                .mapToDouble(name -> POINT.getOrDefault(name, Double.NaN))
                .toArray();
    }

    @Benchmark
    public double plainValue() {
        double[] x = arguments;
        return hybrid ? plain.hybrid(x[0], x[1], x[2], x[3], x[4]) : plain.roStage(x[0], x[1], x[2]);
    }

    @Benchmark
    public double tapeValue() {
        evaluator.evaluate(point);
        return evaluator.output(Model.OBJECTIVE);
    }

    @Benchmark
    public double tapeValueAndGradient() {
        double value = tapeValue();
        evaluator.gradient(Model.OBJECTIVE, slopes[0]);
        return value + slopes[0][0];
    }

    /** The slopes of the objective and of every limit, which is what a step of the local solver needs. */
    @Benchmark
    public double tapeValueAndJacobian() {
        double value = tapeValue();
        evaluator.jacobian(slopes);
        return value + slopes[0][0];
    }

    @Benchmark
    public Evaluator buildTape() {
        return captured.problem().model(captured.layout()).tape().evaluator();
    }
}
