package org.saltern.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.saltern.input.Case;
import org.saltern.quantity.Quantity;

/**
 * The answer to a case. Its numbers come from simulating {@code design} afresh, never from a solver.
 *
 * @param plant empty only if no design could even be evaluated; the warnings then say why
 * @param design the case with every decision fixed, which simulates to the same numbers
 * @param bound a proven lower bound on the objective, in its unit
 * @param metamodels one for each candidate unit if the solver fits metamodels, else none
 * @param defaults those in use, without the ones of units that the design leaves out
 * @param ignored what an analysis found in a water and the design takes no account of, such as arsenic
 */
public record Result(
        String title,
        Status status,
        Optional<PlantResult> plant,
        Optional<Case> design,
        OptionalDouble bound,
        List<String> warnings,
        Run run,
        List<MetamodelReport> metamodels,
        List<CaseSummary.DefaultInUse> defaults,
        @API(status = API.Status.EXPERIMENTAL) List<String> ignored) {
    /**
     * How the result was reached.
     *
     * @param method the solver's id, or {@code simulation}
     * @param localSolves the work done, which unlike the time is the same on every run
     * @param cutShort whether a time limit or a cancellation ended the search
     */
    public record Run(String method, long seed, int threads, double seconds, long localSolves, boolean cutShort) {}

    @API(status = API.Status.EXPERIMENTAL)
    public Result {
        warnings = List.copyOf(warnings);
        metamodels = List.copyOf(metamodels);
        defaults = List.copyOf(defaults);
        ignored = List.copyOf(ignored);
    }

    /** With nothing ignored. */
    public Result(
            String title,
            Status status,
            Optional<PlantResult> plant,
            Optional<Case> design,
            OptionalDouble bound,
            List<String> warnings,
            Run run,
            List<MetamodelReport> metamodels,
            List<CaseSummary.DefaultInUse> defaults) {
        this(title, status, plant, design, bound, warnings, run, metamodels, defaults, List.of());
    }

    /** The objective of the plant, which meets its limits only if the status says so. */
    public Optional<Quantity> objective() {
        return plant.map(PlantResult::objective);
    }

    /** How far above the best possible the objective may be, as a fraction of it. */
    public OptionalDouble gap() {
        if (bound.isEmpty() || plant.isEmpty() || !status.meetsLimits()) {
            return OptionalDouble.empty();
        }
        double value = plant.get().objective().value();
        double difference = Math.max(0, value - bound.getAsDouble());
        return OptionalDouble.of(value == 0 ? difference : difference / Math.abs(value));
    }
}
