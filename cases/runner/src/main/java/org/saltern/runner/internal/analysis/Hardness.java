package org.saltern.runner.internal.analysis;

import static org.saltern.input.AnalysisReader.ALKALINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Degrees of hardness, and the magnesium of a report that gives only the total hardness and the calcium. */
final class Hardness {
    /** In mg/L as CaCO3. A German degree is 10 mg/L of CaO; the French one is written like Fahrenheit's. */
    private static final Map<String, BigDecimal> DEGREES =
            Map.of("\u00b0dH", new BigDecimal("17.848"), "\u00b0fH", BigDecimal.TEN, "F", BigDecimal.TEN);

    private static final Pattern TOTAL = Pattern.compile(
            "(?:total )?hardness(?: total| ca mg| calculated| caco3)*|gesamth.e?rte|duret.(?: totale)?|dureza(?: total)?");

    private Hardness() {}

    static boolean isInDegrees(Analyte analyte) {
        return DEGREES.containsKey(analyte.unit().symbol()) && mayBeInDegrees(analyte);
    }

    private static boolean mayBeInDegrees(Analyte analyte) {
        return List.of(ALKALINITY, "Ca", "Mg", "HCO3").contains(analyte.key());
    }

    /** The same finding, in mg/L as CaCO3 if it is in degrees. */
    static Finding withoutDegrees(Finding one) {
        BigDecimal size = DEGREES.get(one.unit().symbol());
        return size == null || !mayBeInDegrees(one.analyte())
                ? one
                : one.with(one.number().map(size::multiply), new LabUnit("mg/L", "CaCO3"));
    }

    /** For the name of a total hardness, the magnesium that it would be if there were no calcium. */
    static Optional<Analyte> total(String name) {
        LabUnit.Found found = LabUnit.inHeading(name);
        LabUnit unit = found.unit().symbol().isEmpty()
                ? found.unit()
                : LabUnit.of(found.unit().symbol()).or(found.unit());
        return Optional.of(new Analyte("Mg", unit, "CaCO3", Analyte.Route.INDIRECT, Fraction.UNSAID, false))
                .filter(one -> TOTAL.matcher(Column.label(found.rest())).matches());
    }

    /** Empty if the units do not allow it, or if the calcium is more than the total. */
    static Optional<Finding> lessCalcium(Finding total, Finding calcium) {
        double moles = moles(total) - moles(calcium);
        String per = total.unit().symbol().replaceFirst("pp[mb]", "/kg").replace("gpg", "/L");
        return moles >= 0
                ? Optional.of(total.with(
                        Optional.of(new BigDecimal(1000 * moles, new MathContext(5))),
                        new LabUnit("mmol" + per.substring(per.indexOf('/')), "")))
                : Optional.empty();
    }

    private static double moles(Finding one) {
        return one.number().orElse(BigDecimal.ZERO).doubleValue()
                * MolarAmounts.molesIn(one.unit(), one.analyte().key(), 2).orElse(Double.NaN);
    }
}
