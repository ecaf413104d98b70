package org.saltern.thermal.internal;

import org.saltern.setting.Provenance;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;

/** Forward-feed multi-effect distillation, heated by saturated steam. */
public final class Med implements UnitType {
    private static final Provenance MICARI = Provenance.published("Micari et al. 2019");

    private static final UnitDeclaration DECLARATION = MedSettings.declaration(
            "med",
            "Forward-feed multi-effect distillation, effect by effect",
            MedSettings.EFFECTS.byDefault(13, MICARI),
            MedSettings.STEAM_TEMPERATURE.byDefault(99.6, MICARI));

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        new MedModel(unit, (train, run) -> SteamSupply.direct(train)).write();
    }
}
