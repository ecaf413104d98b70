package org.saltern.solve;

import java.util.List;
import org.saltern.expr.Expr;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * The blank model of one installed unit, for a solver that writes it in the unit's place.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface UnitDraft extends UnitModel {
    /** Its position among the units of the superstructure. */
    int index();

    /** What would have written the model. */
    UnitType unitType();

    /** In the order of {@link Superstructure.Unit#decisions()}; a structural one is a constant. */
    List<Expr> decisions();

    /** What was last written to an outlet, be it by a procedure. */
    StreamExpr outlet(String port);
}
