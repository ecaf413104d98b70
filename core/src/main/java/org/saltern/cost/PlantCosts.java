package org.saltern.cost;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.saltern.expr.Expr;
import org.saltern.setting.Settings;

/**
 * Where a {@link CostModel} reads the plant's quantities and writes its lines. All in SI and US dollars.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface PlantCosts extends Ledger, Figures {
    /**
     * All the quantities of one tag.
     *
     * @param capitalUsd the investment in their default cost lines
     * @param publishers how many installed units, pipes, sources or sinks publish the tag
     */
    record Total(Expr amount, Expr capitalUsd, Expr publishers) {}

    /** What the case and the defaults give for the settings of this cost model. */
    Settings settings();

    /** The prices that the whole case shares. */
    Economics economics();

    /** Sums a tag and leaves its pricing as it is. */
    Total read(Tag tag);

    /**
     * Sums a tag and takes over its pricing: its default cost lines are dropped, though a price that the case puts on
     * a source or sink is still paid. Only one model may take a tag.
     */
    Total take(Tag tag);

    /**
     * The hydraulic power of each pump on a pipe, in W. A model that prices the pumps takes {@link Tag#PUMP_POWER}. A
     * duty of zero must cost nothing, here and for turbines: a proof lists every candidate pipe.
     */
    List<Expr> pumpDuties();

    /** The hydraulic power that reaches each turbine on a pipe, in W. */
    List<Expr> turbineDuties();

    /**
     * Takes over the power of the pumps and turbines on pipes, and bills it together with the model's own uses, as the
     * line {@code power}. Call it once. Each use appears by its name in the plant's energy. Whatever else a model bills
     * at the case's prices of power and heat is counted there too, under a name that Saltern gives it.
     *
     * @param ownWatts power that no unit or pipe draws, such as that of an intake pump
     * @return the cost of that line, in USD/s
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Expr billPower(Map<String, Expr> ownWatts) {
        Expr usdPerSecond = take(Tag.PUMP_POWER)
                .amount()
                .minus(take(Tag.RECOVERED_POWER).amount())
                .plus(Expr.sum(new TreeMap<>(ownWatts).values()))
                .times(economics().powerUsdPerJoule());
        operating("power", usdPerSecond);
        return usdPerSecond;
    }
}
