package org.saltern.internal.plant;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What money of one year is worth in another.
 *
 * @param year the year whose money the case is costed in; the table has it
 */
public record CostIndex(int year, Map<Integer, Double> byYear) {
    private static final int FIRST_YEAR = 1990;

    /** The annual Chemical Engineering Plant Cost Index, as the IDAES and WaterTAP costing packages tabulate it. */
    private static final double[] CEPCI = {
        357.6, 361.3, 358.2, 359.2, 368.1, 381.1, 381.7, 386.5, 389.5, 390.6,
        394.1, 394.3, 395.6, 402.0, 444.2, 468.2, 499.6, 525.4, 575.4, 521.9,
        550.8, 585.7, 584.6, 567.3, 576.1, 556.8, 541.7, 567.5, 603.1, 607.5,
        596.2, 708.0, 816.0, 797.9
    };

    /** The bundled table, in the money of its last year. */
    public static final CostIndex BUNDLED = new CostIndex(
            FIRST_YEAR + CEPCI.length - 1,
            IntStream.range(0, CEPCI.length).boxed().collect(Collectors.toMap(i -> FIRST_YEAR + i, i -> CEPCI[i])));

    public CostIndex {
        byYear = Map.copyOf(byYear);
    }

    /** What a dollar of that year is in the money of the case; empty if the table lacks the year. */
    public OptionalDouble dollarOf(int otherYear) {
        Double index = byYear.get(otherYear);
        return index == null ? OptionalDouble.empty() : OptionalDouble.of(dollarAt(index));
    }

    public double dollarAt(double index) {
        return Objects.requireNonNull(byYear.get(year)) / index;
    }

    /** The fault of asking for a year that the table lacks, with its fix. */
    public static String lacks(int otherYear) {
        return "there is no cost index for " + otherYear + " (the bundled one covers " + FIRST_YEAR + " to "
                + BUNDLED.year() + "); give it as costing.cost_index: {" + otherYear + ": VALUE}";
    }
}
