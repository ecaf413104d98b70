package org.saltern.solve;

import java.util.List;
import java.util.Optional;
import org.saltern.result.MetamodelReport;

/**
 * What a solver found.
 *
 * @param design the best that meets the limits, else the nearest; empty if none could be evaluated
 * @param cutShort whether a cancellation ended the work
 */
public record Solution(
        Optional<Design> design,
        long localSolves,
        boolean cutShort,
        List<String> warnings,
        List<MetamodelReport> metamodels) {
    public Solution {
        warnings = List.copyOf(warnings);
        metamodels = List.copyOf(metamodels);
    }

    /** From a solver that fits no metamodels. */
    public Solution(Optional<Design> design, long localSolves, boolean cutShort, List<String> warnings) {
        this(design, localSolves, cutShort, warnings, List.of());
    }
}
