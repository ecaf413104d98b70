package org.saltern.proof;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.saltern.solve.Feature;

/**
 * The ways to write a case as equations.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Formulations {
    /** What they cover. */
    @API(status = EXPERIMENTAL)
    Set<Feature> FEATURES = Set.of(
            Feature.UNIT_STRUCTURE,
            Feature.PRESSURE,
            Feature.HEAT,
            Feature.SOLUTE_MASS,
            Feature.CONSTRAINT,
            Feature.PIPE_PRICE,
            Feature.COST_MODEL,
            Feature.COST_PER_FREE_VOLUME,
            Feature.COST_PER_MASS,
            Feature.PHYSICAL_OBJECTIVE);

    /** Why there are none, such as a unit that is a procedure. The other methods are for when this is empty. */
    Optional<String> obstacle();

    /** Every design at once, with a binary for each choice of unit and of structural value. */
    Formulation whole();

    /**
     * Programs that hold every design between them, up to the numbering of like slots. Each fixes the choices of units
     * and structural values, so it relaxes far more tightly. If there would be thousands, this is the whole alone.
     */
    List<Supplier<Formulation>> parts();
}
