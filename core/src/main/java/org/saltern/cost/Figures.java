package org.saltern.cost;

import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;

/**
 * What units and cost models can put in the result besides costs.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Figures {
    /** A number for the result, which constraints can also refer to. Names are lower case, joined by underscores. */
    void result(String name, Expr si, Measure shownIn);

    /** Names a real cost that the model leaves out, such as {@code "drying and packing of the salt"}. */
    void unpriced(String what);
}
