package org.saltern.salt.internal.equilibrium;

import static org.saltern.setting.Provenance.published;

import java.util.Optional;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;

/** A solar pond at the temperature of its feed, whose salts follow from equilibrium. Its vapour is lost. */
public final class EvaporationPond implements UnitType {
    private static final Provenance THESIS = published("Hybrid RO/NF/salt thesis, Table 13");
    private static final Setting EVAPORATED = Evaporation.evaporated(0.7);
    private static final Setting RATE = Setting.number(
                    "evaporation_rate", "mm/h", "Of this brine, on average over the year")
            .within(0.001, 10)
            .byDefault(0.417, THESIS);
    private static final Setting LAND_PRICE = Setting.number("land_price", "USD/m2", "Price of the pond")
            .atLeast(0)
            .byDefault(50, THESIS);
    private static final UnitDeclaration DECLARATION = Evaporation.declaration(
                    "evaporation-pond", "Evaporates a brine in the sun, and predicts which salts settle", EVAPORATED)
            .withOutlet("brine", Role.BRINE)
            .withSettings(RATE, LAND_PRICE);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Evaporation made = new Evaporation(unit, DECLARATION, EVAPORATED, Optional.empty());
        unit.outlet("brine", made.liquor);
        Expr m2 = made.vapourKgPerS.over(1000).over(unit.settings().number(RATE));
        unit.quantity("pond_area", Tag.LAND, m2)
                .capital("pond", m2.times(unit.settings().number(LAND_PRICE)));
        Evaporation.suggest(unit, EVAPORATED, 0.3);
    }
}
