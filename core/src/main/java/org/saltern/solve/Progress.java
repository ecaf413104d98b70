package org.saltern.solve;

import java.util.Optional;
import org.saltern.quantity.Quantity;

/**
 * How far a solver has come.
 *
 * @param phase a few words, such as {@code searching layouts}
 * @param fraction a rough share of the work done, from 0 to 1
 * @param best the objective of the best design so far that meets every limit. Its counts may not be whole yet, so
 *     the result can be more expensive
 */
public record Progress(String phase, double fraction, long localSolves, Optional<Quantity> best) {}
