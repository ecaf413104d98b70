package org.saltern.internal.costing;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.saltern.cost.Economics;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;

/** The case's prices as one unit or cost model sees them. It notes which prices of energy that one asks for. */
public final class CasePrices implements Economics {
    private final Economics ofCase;
    private final Map<Tag, Double> surcharges;
    private final Set<Tag> asked = new HashSet<>();

    public CasePrices(Economics ofCase) {
        this(ofCase, Map.of());
    }

    /** Surcharges are in USD/J, by {@link Tag#POWER} or {@link Tag#HEAT}. */
    public CasePrices(Economics ofCase, Map<Tag, Double> surcharges) {
        this.ofCase = ofCase;
        this.surcharges = surcharges;
    }

    public boolean wasAskedFor(Tag energy) {
        return asked.contains(energy);
    }

    /** For the engine's own use, so it is not noted. */
    public Expr usdPerJoule(Tag energy) {
        return (energy.equals(Tag.HEAT) ? ofCase.heatUsdPerJoule() : ofCase.powerUsdPerJoule())
                .plus(surcharges.getOrDefault(energy, 0.0));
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
        return ofCase.operatingSecondsPerYear();
    }

    @Override
    public double dollarOf(int year) {
        return ofCase.dollarOf(year);
    }

    @Override
    public double dollarAt(double costIndex) {
        return ofCase.dollarAt(costIndex);
    }
}
