package org.saltern.water;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/**
 * Plugin: the equilibrium chemistry of a water. It works under any {@link Fluid}, and may be called from any thread.
 *
 * <p>A stream does not carry its pH. It carries two sums that mixing conserves, and the pH follows from them: carbon,
 * which is {@code CO2 + HCO3 + CO3}, and alkalinity, which is {@code HCO3 + 2 CO3 + OH - H}. Only the sums matter, so
 * these five species are bookkeeping, and {@link Speciation} says what is really there. {@code B} and {@code SiO2} are
 * totals. A charge imbalance is carried along, and never becomes alkalinity.
 */
public interface Chemistry {
    /** What a case writes as {@code chemistry: {model: ...}}. */
    String id();

    /** One line. */
    String description();

    /**
     * This model with the coefficients of a database file.
     *
     * @throws InvalidInputException if the file cannot be read as one, as by default none can
     */
    default Chemistry withDatabase(Path file) {
        throw new InvalidInputException(
                Origin.of(file.toString()), "the chemistry model " + id() + " takes no database");
    }

    /** The minerals that it knows, in lower case. */
    List<String> minerals();

    /** Those of them that form fast enough to foul a plant. */
    default List<String> scalants() {
        return minerals();
    }

    /** The species that a water needs for a mineral to form. {@code HCO3} stands for any carbon. */
    List<String> speciesOf(String mineral);

    /**
     * Warnings of what it leaves out that matters for this water, such as the reactions of a species. They are shown
     * wherever a result rests on the chemistry.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default List<String> omissions(Composition water) {
        return List.of();
    }

    /** Throws {@link ArithmeticException} for a water so far outside the range that it has no equilibrium. */
    Speciation speciate(Composition water);

    /**
     * Turns a laboratory's pH and alkalinity into species: the same water with CO2, HCO3, CO3, OH and H set to match.
     *
     * <ul>
     *   <li>With a pH, the carbon follows from the alkalinity. An alkalinity that is left out is that of the water's
     *       own species, since laboratories get HCO3 and CO3 by titration.
     *   <li>With a pH and an alkalinity that is not above zero, the water keeps its carbon, and the alkalinity follows.
     *   <li>With an alkalinity alone, the water keeps its carbon. If it has none, the alkalinity is HCO3.
     *   <li>With neither, the water is returned as it is.
     * </ul>
     *
     * @throws IllegalArgumentException with a message for the user, if no amount of carbon fits the two
     */
    Composition withAcidity(Composition water, OptionalDouble pH, OptionalDouble alkalinityEqPerKgWater);
}
