package org.saltern.membranes.internal.spiral.bound;

import static org.saltern.input.Value.table;

import com.google.inject.multibindings.Multibinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;

/** Cases of stages in series, and the engine's view of them. */
final class Trains {
    private static final List<Problem> SEEN = new ArrayList<>();
    private static final Saltern SALTERN = Saltern.create(binder ->
            Multibinder.newSetBinder(binder, Solver.class).addBinding().toInstance(new Watcher()));

    /** Only keeps the problem that it is given. */
    private static final class Watcher implements Solver {
        @Override
        public String id() {
            return "watcher";
        }

        @Override
        public String description() {
            return "Solves nothing";
        }

        @Override
        public int priority(Problem problem) {
            return 0;
        }

        @Override
        public Solution solve(Problem problem, RunOptions options) {
            SEEN.add(problem);
            return new Solution(Optional.empty(), 0, false, List.of());
        }
    }

    private Trains() {}

    /** The plant of Parra Lopez 2019, with recycles offered and no limit on them. */
    static Case of(int stages) {
        Value.Table units = table();
        Value.Table connections = table("sea", List.of("s1"));
        for (int i = 1; i <= stages; i++) {
            units = units.with(
                    "s" + i, table("type", "ro-spiral", "pressure", table("min", "20 bar", "max", "80 bar")));
            connections = connections
                    .with("s" + i + ".permeate", Value.of(List.of("product")))
                    .with("s" + i + ".brine", Value.of(List.of("s" + i, after(i, stages))));
        }
        Value.Table sinks = table(
                "product", table("flow", "100 kg/s", "max", table("TDS", "500 ppm")),
                "outfall", table("max", table("TDS", "87000 ppm")));
        Value.Table costing = table(
                "hours",
                "8000 h",
                "capital_charge",
                0.088,
                "power_price",
                "0.05 USD/kWh",
                "models",
                table("ro-plant", table()));
        return new Case(table(
                "format", 1,
                "sources", table("sea", table("water", table("TDS", "35000 ppm"))),
                "sinks", sinks,
                "units", units,
                "connections", connections,
                "pipes", table("pump_efficiency", 0.75, "turbine_efficiency", 0.75, "least_drop", "0 bar"),
                "costing", costing));
    }

    static String after(int stage, int stages) {
        return stage < stages ? "s" + (stage + 1) : "outfall";
    }

    /** The same with a fixed intake and no limits on the sinks. */
    static Case fed(Case train, double kgPerS) {
        return train.with("sources.sea.flow", kgPerS + " kg/s")
                .with("sinks.product", table())
                .with("sinks.outfall", table());
    }

    static Case recycling(Case train, int stage, int stages, double share) {
        return train.with(
                "connections",
                ((Value.Table) train.document().get("connections").orElseThrow())
                        .with("s" + stage + ".brine", table("s" + stage, share, after(stage, stages), 1 - share)));
    }

    static synchronized Problem problem(Case input) {
        SALTERN.run(input);
        return SEEN.remove(0);
    }

    static Train train(Case input) {
        return new TrainReader(problem(input), true).train();
    }

    /** Empty if the design breaks a limit. */
    static Optional<PlantResult> simulated(Case design) {
        Result result = SALTERN.run(design);
        return result.plant().filter(plant -> result.status().meetsLimits());
    }

    /** Works on the calling thread, and gives up after so many boxes. */
    static BoxSet.CellExecutor crew(long boxes) {
        AtomicLong left = new AtomicLong(boxes);
        return (cells, job) -> cells.forEach(cell -> {
            if (left.addAndGet(-cell.boxes()) < 0) {
                throw new CancellationException();
            }
            job.accept(cell);
        });
    }

    static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
