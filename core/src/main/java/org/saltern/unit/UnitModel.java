package org.saltern.unit;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.saltern.cost.Economics;
import org.saltern.cost.Figures;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.expr.Unknown;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/**
 * Where a unit type writes its model. Every expression is in SI; a {@link Measure} only says how to show it.
 * Keep neither this nor its expressions after {@link UnitType#model} returns.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface UnitModel extends Figures {
    /** What the case and the defaults give for the declared settings. */
    Settings settings();

    /** The fluid and the species of the case. A model should hold for any list of species. */
    Medium medium();

    /** The prices that the whole case shares. */
    Economics economics();

    /** In Pa. */
    Expr ambientPressure();

    /** The mixed stream that arrives at an inlet, at ambient pressure unless the inlet is a pressurised one. */
    StreamExpr inlet(String port);

    /** The same at a pressure the unit asks for. The pipes that feed it get the pumps or turbines that takes. */
    StreamExpr inlet(String port, Expr pressurePa);

    /** Gives the stream of a declared outlet. Every outlet needs one. */
    void outlet(String port, StreamExpr stream);

    /** Declares what enters other than by an inlet, such as a reagent, so that the balances close. All in kg/s. */
    void adds(Expr water, Map<String, Expr> solutes);

    /** Declares what leaves other than by an outlet, such as solids or vapour. All in kg/s. */
    void removes(Expr water, Map<String, Expr> solutes);

    /** A limit that every design must meet. Name the value, as in {@code "brine TDS"}. */
    void atMost(String name, Expr value, Expr limit, Measure shownIn);

    /** As {@link #atMost}, from below. */
    void atLeast(String name, Expr value, Expr limit, Measure shownIn);

    /** A value that the solver has to hit with the flows and decisions, such as a removal that the case fixes. */
    void exactly(String name, Expr value, Expr target, Measure shownIn);

    /**
     * A sensible value for a decision, given the inlets and the other settings, such as a number of vessels that suits
     * the flow. A search tries it when its own start breaks a limit. It has no effect on a setting that is fixed.
     */
    void suggest(Setting setting, Expr value);

    /** Warns, in the result, if the value lies outside the range that a correlation holds for. */
    void validWithin(String name, Expr value, double leastSi, double mostSi, Measure shownIn);

    /** Warns, in the result, if a water that the model asks the fluid about is outside its thermal ranges. */
    @API(status = EXPERIMENTAL)
    default void usesThermalProperties(String name, StreamExpr water) {
        for (Fluid.Validity range : medium().fluid().thermalValidities(water)) {
            validWithin(name + " " + range.name(), range.valueSi(), range.leastSi(), range.mostSi(), range.shownIn());
        }
    }

    /** Puts a warning in the result, after the unit's name, if the unit is installed. */
    @API(status = API.Status.EXPERIMENTAL)
    default void warn(String warning) {
        // A wrapper that a search puts round a model reports nothing; the final simulation does.
    }

    /** Puts a profile in the result. The supplier is called only for the final design, so a search pays nothing. */
    void profile(String name, Supplier<Profile<Expr>> profile);

    /**
     * Publishes a quantity, which also becomes a result, and takes its default cost lines. They apply unless a plant
     * cost model takes the tag over. Power and heat with no running cost of their own are priced at the case's
     * prices; any other quantity that nothing prices is reported as unpriced.
     */
    Ledger quantity(String name, Tag tag, Expr amount);

    /**
     * An unknown of the unit: the one value strictly between the bounds at which the residual changes sign.
     *
     * @param start a rough guess
     */
    Expr root(String name, Expr low, Expr high, Expr start, UnaryOperator<Expr> residual);

    /** Several unknowns at once: the values, between their bounds, at which as many residuals are zero. */
    List<Expr> solve(String name, List<Unknown> unknowns, UnaryOperator<List<Expr>> residuals);

    /**
     * Runs plain Java on the inlets and settings. The procedure sets every outlet; the engine differentiates it.
     * Ask for an inlet at its pressure before this call, if that is not ambient.
     *
     * @param results the names of the further numbers it gives
     * @return those numbers, to build limits, quantities and costs on
     */
    Map<String, Expr> procedure(Procedure procedure, String... results);
}
