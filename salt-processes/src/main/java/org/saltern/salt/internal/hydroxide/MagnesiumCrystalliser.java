package org.saltern.salt.internal.hydroxide;

import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;

/** Precipitates magnesium hydroxide with caustic soda. Calcium, whose hydroxide needs a higher pH, passes. */
public final class MagnesiumCrystalliser implements UnitType {
    private static final Setting PRICE = HydroxideStage.price(1200);

    private static final UnitDeclaration DECLARATION = HydroxideStage.withSharedSettings(UnitDeclaration.of(
                    "mg-crystalliser",
                    "Takes magnesium out of a brine with NaOH, and sells the Mg(OH)2",
                    HydroxideStage.SOURCE)
            .withInlet("feed", Role.BRINE, Role.SOFTENED)
            .withOutlet("liquor", Role.BRINE)
            .withSettings(PRICE)
            .withSpecies("Mg"));

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        HydroxideStage stage = new HydroxideStage(unit);
        stage.sell("Mg(OH)2", stage.precipitate("Mg"), PRICE);
        stage.finish();
    }
}
