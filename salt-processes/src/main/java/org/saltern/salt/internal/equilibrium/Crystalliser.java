package org.saltern.salt.internal.equilibrium;

import static org.saltern.setting.Provenance.inferred;

import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;

/** An evaporative crystalliser, whose salts, yield and purity follow from equilibrium. */
public final class Crystalliser implements UnitType {
    private static final Setting EVAPORATED = Evaporation.evaporated(0.9);
    private static final Boiler BOILER = new Boiler(
            Evaporation.declaration(
                    "crystalliser",
                    "Boils a brine down, and predicts which salts form, how much and how pure",
                    EVAPORATED),
            Role.PURGE,
            EVAPORATED,
            Boiler.price(
                    165_000,
                    inferred("the price by feed, installed, of the Hybrid RO/NF/salt thesis, Tables 12 and 13")));

    @Override
    public UnitDeclaration declaration() {
        return BOILER.declaration();
    }

    @Override
    public void model(UnitModel unit) {
        BOILER.model(unit);
        Evaporation.suggest(unit, EVAPORATED, 1);
    }
}
