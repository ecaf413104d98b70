package org.saltern.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.saltern.result.MetamodelReport;

/**
 * What a solver found.
 *
 * @param design the best that meets the limits, else the nearest; empty if none could be evaluated
 * @param bound proven to be no more than the objective of any design; infinite if there is proven to be none
 * @param cutShort whether a cancellation ended the work
 */
public record Solution(
        Optional<Design> design,
        long localSolves,
        boolean cutShort,
        List<String> warnings,
        List<MetamodelReport> metamodels,
        OptionalDouble bound) {
    public Solution {
        warnings = List.copyOf(warnings);
        metamodels = List.copyOf(metamodels);
    }

    /** With no metamodels and no bound. */
    public Solution(Optional<Design> design, long localSolves, boolean cutShort, List<String> warnings) {
        this(design, localSolves, cutShort, warnings, List.of(), OptionalDouble.empty());
    }

    /** The same, with a bound that is proven. */
    public Solution withBound(double proven) {
        return new Solution(design, localSolves, cutShort, warnings, metamodels, OptionalDouble.of(proven));
    }

    /** An empty warning is left out. */
    public Solution withWarning(String warning) {
        List<String> more = Stream.concat(warnings.stream(), Stream.of(warning).filter(text -> !text.isEmpty()))
                .toList();
        return new Solution(design, localSolves, cutShort, more, metamodels, bound);
    }
}
