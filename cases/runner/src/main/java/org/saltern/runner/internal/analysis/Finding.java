package org.saltern.runner.internal.analysis;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A measurement that was recognised as a species, pH, alkalinity or temperature of the water.
 *
 * @param number empty if it is below detection and counts as nothing
 * @param remarks for the user, if it is used
 */
record Finding(Analyte analyte, ResultContext result, Optional<BigDecimal> number, LabUnit unit, List<String> remarks) {
    /** The better first. Of two that are otherwise alike, a detection comes from the more sensitive method. */
    static final Comparator<Finding> PREFERENCE = Comparator.comparing(Finding::analyte, Analyte.PREFERENCE)
            .thenComparing(Finding::isBelowDetection)
            .thenComparingInt(one -> one.measurement().column().preference() == 0
                    ? Integer.MAX_VALUE
                    : one.measurement().column().preference());

    /** Conversion factors that laboratories use differ by less than this. */
    private static final double AGREEMENT = 0.02;

    Measurement measurement() {
        return result.measurement();
    }

    boolean isBelowDetection() {
        return result.qualifier() == Qualifier.BELOW;
    }

    Finding with(Optional<BigDecimal> otherNumber, LabUnit otherUnit) {
        return new Finding(analyte, result, otherNumber, otherUnit, remarks);
    }

    /** As a case writes it. */
    String quantity() {
        BigDecimal value = number.orElse(BigDecimal.ZERO);
        return ((Math.abs((long) value.scale()) > 20 ? value.toString() : value.toPlainString()) + " "
                        + (unit.basis().equalsIgnoreCase(analyte.key()) ? unit.symbol() : unit))
                .strip();
    }

    /** Whether two findings are one result, perhaps told in two units and rounded in each. */
    boolean agreesWith(Finding other, int charge) {
        if (number.isEmpty() || other.number.isEmpty() || (isBelowDetection() && other.isBelowDetection())) {
            return true;
        }
        if (unit.equals(other.unit)) {
            return number.get().compareTo(other.number.get()) == 0;
        }
        double size = MolarAmounts.molesIn(unit, analyte.key(), charge).orElse(Double.NaN);
        double otherSize =
                MolarAmounts.molesIn(other.unit, analyte.key(), charge).orElse(Double.NaN);
        double moles = number.get().doubleValue() * size;
        double rounding = (number.get().ulp().doubleValue() * size
                        + other.number.get().ulp().doubleValue() * otherSize)
                / 2;
        return Math.abs(moles - other.number.get().doubleValue() * otherSize)
                <= Math.min(AGREEMENT * moles + rounding, moles / 5);
    }
}
