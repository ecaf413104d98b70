package org.saltern.salt.internal.equilibrium;

import static org.saltern.setting.Provenance.assumed;

import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/** A brine concentrator with a seeded slurry: scale forms on the seeds, but the brine must stay short of making salt. */
public final class Evaporator implements UnitType {
    private static final Setting EVAPORATED = Evaporation.evaporated(0.6);
    private static final Setting MAX_SALT = Setting.number(
                    "max_salt", "", "The most salt, dissolved and solid, per mass of the water left")
            .within(0.001, 10)
            .byDefault(0.33, assumed("250 g/kg of brine, short of saturation with NaCl"));
    private static final Boiler BOILER = new Boiler(
            Evaporation.declaration(
                            "evaporator", "Concentrates a brine, and predicts the scale that comes out", EVAPORATED)
                    .withSettings(MAX_SALT),
            Role.BRINE,
            EVAPORATED,
            Boiler.price(80_000, assumed("half the price of a crystalliser")));

    @Override
    public UnitDeclaration declaration() {
        return BOILER.declaration();
    }

    @Override
    public void model(UnitModel unit) {
        StreamExpr feed = unit.inlet("feed");
        Expr left = feed.waterFraction().times(Expr.ONE.minus(unit.settings().number(EVAPORATED)));
        Expr salt = feed.tds().over(left);
        unit.atMost("salt per mass of water", salt, unit.settings().number(MAX_SALT), Measure.NONE);
        BOILER.model(unit);
        Evaporation.suggest(unit, EVAPORATED, 0.25);
    }
}
