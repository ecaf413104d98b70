package org.saltern.thermal.internal;

import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;

/** The same train as {@link Med}, with an ejector that returns part of the last vapour to the first effect. */
public final class MedTvc implements UnitType {
    private static final Provenance USUAL = Provenance.assumed("usual for MED-TVC");

    // The range quoted for the ejector's fit.
    private static final double MOST_MOTIVE_PER_ENTRAINED = 4;
    private static final double LEAST_COMPRESSION = 1.89;

    /** Steam of 180 C, where the fits of the fluid's properties end. */
    private static final double MOST_MOTIVE_PA = 1.0028e6;

    private static final Setting MOTIVE_PRESSURE = Setting.number(
                    "motive_pressure", "bar", "The saturated steam that drives the ejector")
            .within(0.5, 40)
            .byDefault(8, USUAL);

    private static final UnitDeclaration DECLARATION = MedSettings.declaration(
            "med-tvc",
            "Multi-effect distillation with thermal vapour compression",
            MedSettings.EFFECTS.byDefault(8, USUAL),
            MedSettings.STEAM_TEMPERATURE.byDefault(70, USUAL),
            MOTIVE_PRESSURE);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        MedModel med = new MedModel(unit, (train, run) -> SteamSupply.ejector(train, run.number(MOTIVE_PRESSURE)));
        med.write();
        Measure bar = MOTIVE_PRESSURE.unit();
        Expr motivePa = unit.settings().number(MOTIVE_PRESSURE);
        Expr ratio = med.solved(MedProcedure.STEAM).over(med.solved(MedProcedure.ENTRAINED));
        Expr compression = med.solved(MedProcedure.STEAM_PRESSURE).over(med.solved(MedProcedure.SUCTION_PRESSURE));
        unit.result("motive_per_entrained", ratio, Measure.NONE);
        unit.result("compression_ratio", compression, Measure.NONE);
        unit.atLeast("motive pressure", motivePa, med.solved(MedProcedure.STEAM_PRESSURE), bar);
        unit.validWithin("motive steam per entrained vapour", ratio, 0, MOST_MOTIVE_PER_ENTRAINED, Measure.NONE);
        unit.validWithin("compression ratio", compression, LEAST_COMPRESSION, Double.POSITIVE_INFINITY, Measure.NONE);
        unit.validWithin("motive pressure", motivePa, bar.toSi(1), MOST_MOTIVE_PA, bar);
        unit.unpriced("the steam ejector");
    }
}
