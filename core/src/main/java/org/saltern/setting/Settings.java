package org.saltern.setting;

import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.input.InvalidInputException;

/**
 * The settings of one unit or cost model, in SI. Asking for one that is absent is a bug in the model.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Settings {
    /** Whether the case or a default gives the setting a value. */
    boolean has(Setting setting);

    /** A number or count: a constant, or a variable if it is a decision. */
    Expr number(Setting setting);

    /** A structural number, or one declared {@link Setting#fixed()}. */
    double constant(Setting setting);

    /** {@link Range#ANY} if it is absent. */
    Range range(Setting setting);

    /** A choice or text. */
    String text(Setting setting);

    /** Whether a flag is on. */
    boolean flag(Setting setting);

    /** The entries of a per-species setting, by species name; none if it is absent. */
    Map<String, Expr> perSpecies(Setting setting);

    /** The members of a group. */
    Settings group(Setting setting);

    /** The members of each group, by the name that the case gives it. */
    Map<String, Settings> namedGroups(Setting setting);

    /**
     * Bad input that only the model can see, such as a species it has no data for. Throw what this returns: the user
     * gets the reason at the place of the setting.
     */
    InvalidInputException refuse(Setting setting, String reason);
}
