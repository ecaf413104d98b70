package org.saltern.internal.costing;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.saltern.cost.Economics;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.input.InvalidInputException;
import org.saltern.internal.plant.CostIndex;
import org.saltern.internal.plant.Plant;

/** The case's prices as one unit or cost model sees them. It notes which prices of energy that one asks for. */
public final class CasePrices implements Economics {
    private final Plant.Costing costing;
    private final Map<Tag, Double> surcharges;
    private final Set<Tag> asked = new HashSet<>();

    /** Surcharges are in USD/J, by {@link Tag#POWER} or {@link Tag#HEAT}. */
    public CasePrices(Plant.Costing costing, Map<Tag, Double> surcharges) {
        this.costing = costing;
        this.surcharges = surcharges;
    }

    public boolean wasAskedFor(Tag energy) {
        return asked.contains(energy);
    }

    /** For the engine's own use, so it is not noted. */
    public Expr usdPerJoule(Tag energy) {
        double price = energy.equals(Tag.HEAT)
                ? costing.heatPrice().orElseThrow(() -> missing("heat_price", "0.01 USD/kWh"))
                : costing.powerPrice().orElseThrow(() -> missing("power_price", "0.08 USD/kWh"));
        return Expr.of(price + surcharges.getOrDefault(energy, 0.0));
    }

    private InvalidInputException missing(String key, String example) {
        return new InvalidInputException(
                costing.origin(),
                "costing: a unit or cost model needs " + key + "; add, for example, " + key + ": " + example);
    }

    @Override
    public Expr powerUsdPerJoule() {
        asked.add(Tag.POWER);
        return usdPerJoule(Tag.POWER);
    }

    @Override
    public Expr heatUsdPerJoule() {
        asked.add(Tag.HEAT);
        return usdPerJoule(Tag.HEAT);
    }

    @Override
    public Expr operatingSecondsPerYear() {
        return Expr.of(costing.secondsPerYear());
    }

    @Override
    public double dollarOf(int year) {
        return costing.index()
                .dollarOf(year)
                .orElseThrow(() -> new InvalidInputException(costing.origin(), "costing: " + CostIndex.lacks(year)));
    }

    @Override
    public double dollarAt(double costIndex) {
        return costing.index().dollarAt(costIndex);
    }
}
