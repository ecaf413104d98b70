package org.saltern.salt.internal.hydroxide;

import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;

/**
 * Precipitates calcium hydroxide with caustic soda. No magnesium stays dissolved at that pH, so any in the feed takes its
 * share of the NaOH and ends in the solid, where it earns nothing.
 */
public final class CalciumCrystalliser implements UnitType {
    /** In kg per kg of feed. It makes the purity of no solid at all 100 %. */
    private static final double TRACE = 1e-15;

    private static final Measure PERCENT = Measure.of("%");
    private static final Setting PRICE = HydroxideStage.price(300);
    private static final Setting MIN_PURITY = Setting.number(
                    "min_purity", "", "Least share of Ca(OH)2 in the solid; the rest is Mg(OH)2")
            .within(0, 1)
            .fixed()
            .byDefault(0.9, Provenance.assumed("usual for technical hydrated lime"));

    private static final UnitDeclaration DECLARATION = HydroxideStage.withSharedSettings(UnitDeclaration.of(
                    "ca-crystalliser",
                    "Takes calcium out of a brine with NaOH, and sells the Ca(OH)2",
                    HydroxideStage.SOURCE)
            .withInlet("feed", Role.BRINE)
            .withOutlet("liquor", Role.SOFTENED)
            .withSettings(PRICE, MIN_PURITY)
            .withSpecies("Ca"));

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        HydroxideStage stage = new HydroxideStage(unit);
        Expr lime = stage.precipitate("Ca");
        Expr impurity = stage.precipitate("Mg", Expr.ONE);
        stage.sell("Ca(OH)2", lime, PRICE);
        Expr purity = Expr.ONE.minus(impurity.over(lime.plus(impurity).plus(TRACE)));
        unit.result("purity", purity, PERCENT);
        unit.atLeast("purity of the Ca(OH)2", purity, unit.settings().number(MIN_PURITY), PERCENT);
        stage.finish();
    }
}
