package org.saltern.solvers.builtin.internal.metamodel;

import java.util.Arrays;
import org.saltern.result.MetamodelReport;

/** The relative errors of a metamodel's estimates. */
final class Errors {
    /** Of the mean size of an output. Nearer to zero than this, an error relative to the value means nothing. */
    private static final double SMALLEST = 0.01;

    private Errors() {}

    static double[] relative(double[] estimates, double[] values) {
        double floor = Math.max(
                Double.MIN_NORMAL,
                SMALLEST * Arrays.stream(values).map(Math::abs).average().orElse(0));
        double[] errors = new double[values.length];
        Arrays.setAll(errors, i -> Math.abs(estimates[i] - values[i]) / Math.max(floor, Math.abs(values[i])));
        return errors;
    }

    static MetamodelReport.Trial trial(String form, double[] estimates, double[] values) {
        double[] errors = relative(estimates, values);
        Arrays.sort(errors);
        int last = errors.length - 1;
        return new MetamodelReport.Trial(form, (errors[last / 2] + errors[(last + 1) / 2]) / 2, errors[last]);
    }
}
