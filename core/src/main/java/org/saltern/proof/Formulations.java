package org.saltern.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The ways to write a case as equations.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Formulations {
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
