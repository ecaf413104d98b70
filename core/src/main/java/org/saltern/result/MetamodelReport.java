package org.saltern.result;

import java.util.List;

/**
 * How a solver approximated one candidate unit. The result's own numbers never come from a metamodel.
 *
 * @param fitted the points that the coefficients and the choice of forms rest on
 * @param heldOut the further points that the errors are measured on
 * @param outputs none if the unit's own model was used throughout
 * @param note why it was, or else empty
 */
public record MetamodelReport(
        String unit, String type, int fitted, int heldOut, List<Input> inputs, List<Output> outputs, String note) {
    /** An input that varies, and its sampled range in SI. */
    public record Input(String name, double minSi, double maxSi) {}

    /** An output, with the form that stood in for it among all those tried. */
    public record Output(String name, Trial used, List<Trial> tried) {
        public Output {
            tried = List.copyOf(tried);
        }
    }

    /** The errors of one form on the held-out points, as fractions of the true value. */
    public record Trial(String form, double medianError, double worstError) {}

    public MetamodelReport {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
    }
}
