package org.saltern.runner.internal.figures;

import java.util.List;
import java.util.Optional;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** How far a result can be trusted, in words. */
public final class Verdict {
    private Verdict() {}

    public static String of(Result result) {
        return status(result) + ignored(result.ignored());
    }

    /** Whether a design that meets its limits comes with a reservation, which {@link #of} names. */
    public static boolean isQualified(Result result) {
        return result.status().meetsLimits()
                && (!result.ignored().isEmpty()
                        || (result.status() == Status.FEASIBLE && result.run().cutShort()));
    }

    /** A sentence that follows another, with its leading space; empty if nothing is ignored. */
    public static String ignored(List<String> names) {
        if (names.isEmpty()) {
            return "";
        }
        // A laboratory's names may hold commas themselves.
        String comma = names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ";
        return " The design ignores what the analysis also found: " + String.join(comma, names) + ".";
    }

    private static String status(Result result) {
        boolean cutShort = result.run().cutShort();
        String nearest = result.plant().isPresent() ? " This is the nearest one." : "";
        String gap = result.gap().isPresent() ? Numbers.of(100 * result.gap().getAsDouble(), 2) + " %" : "";
        return switch (result.status()) {
            case OPTIMAL ->
                "Optimal" + (result.gap().orElse(0) < 1e-8 ? ", and proven so." : ", proven to within " + gap + ".");
            case FEASIBLE ->
                (cutShort ? (gap.isEmpty() ? "Search" : "Proof") + " cut short: best found so far" : "Best found")
                        + ", not proven optimal" + (gap.isEmpty() ? "" : " (gap " + gap + ")") + "; meets every limit.";
            case SIMULATED -> "Simulated, with nothing to decide; meets every limit.";
            case INFEASIBLE ->
                isSimulation(result.run())
                        ? "Infeasible: this fixed design does not meet its limits."
                        : "Infeasible: no design can meet every limit." + nearest;
            case NOT_FOUND ->
                (cutShort
                                ? "Search cut short before it found a design that meets every limit."
                                : "No design found that meets every limit.")
                        + nearest;
        };
    }

    /** A caution if the design is the nearest that a failed search came. */
    public static Optional<String> caution(Result result) {
        return result.status().meetsLimits()
                        || isSimulation(result.run())
                        || result.plant().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "This design shows how near the limits can be approached at any cost, and is not one to build."
                                + " Relax what it breaks, with some room, and run again for the cheapest plant.");
    }

    public static boolean isSimulation(Result.Run run) {
        return run.method().equals("simulation");
    }
}
