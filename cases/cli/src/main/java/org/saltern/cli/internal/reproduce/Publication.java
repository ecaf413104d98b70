package org.saltern.cli.internal.reproduce;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.saltern.input.Case;
import org.saltern.input.Value;

/**
 * The figures that one source prints, each with the case that should give it.
 *
 * @param cases the bundled cases that its rows start from
 */
record Publication(String title, List<String> cases, List<Table> tables) {
    /**
     * Figures that belong together.
     *
     * @param basis what the expected values are, such as {@code published}
     * @param note empty if there is nothing to add
     */
    record Table(String title, String basis, String note, List<Claim> claims) {}

    /**
     * One expected number.
     *
     * @param redesign changes to the design of {@code input}, which is then solved again
     * @param baseline the case that a relative figure is measured against
     * @param expected with the digits that were printed
     * @param tolerance in the figure's unit
     * @param knownMisfit why the number is known not to come out; empty if it should
     */
    record Claim(
            String row,
            Figure figure,
            Case input,
            Optional<Value.Table> redesign,
            Optional<Case> baseline,
            BigDecimal expected,
            double tolerance,
            String knownMisfit) {}
}
