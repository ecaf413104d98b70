package org.saltern.membranes.internal.dspm;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.M3_PER_H;
import static org.saltern.membranes.internal.common.Measures.MOL_PER_L;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.FixedProperties;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.quantity.Measure;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/** A nanofiltration plant with its own pump, whose rejections follow from the pores and the solutes by {@link DspmDe}. */
public final class NfDspm implements UnitType {
    private static final double DAVIES_MOST_MOL_PER_M3 = 500;

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "nf-dspm",
                    "Nanofiltration of any ions and neutral solutes, from pore size, charge and dielectric exclusion",
                    "Micari et al., Applied Energy 253 (2019) 113699, eqs 2-5 and A1-A30; at 25 C, for solutes up to"
                            + " 0.95 of the pore radius")
            .withInlet("feed", Role.RAW, Role.USED, Role.FILTERED, Role.BRINE, Role.SOFTENED)
            .withOutlet("permeate", Role.FILTERED)
            .withOutlet("retentate", Role.BRINE)
            .withSettings(NfSettings.SETTINGS)
            .withSettings(OsmoticLaw.VAN_T_HOFF.settings())
            .withSettings(VerberneCosts.SETTINGS);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        List<Solute> solutes = SoluteData.of(unit.medium().species(), settings);
        refuseBadSettings(settings, solutes);
        OsmoticLaw.VAN_T_HOFF.warnIfOverriding(unit);
        StreamExpr feed = unit.inlet("feed");
        NfPlant plant = new NfPlant(solutes);
        Map<String, Expr> results = unit.procedure(plant, plant.results());
        Function<String, Expr> found = name -> Objects.requireNonNull(results.get(name));

        Expr imbalance = NfFeed.imbalance(feed);
        unit.atMost(
                "feed charge imbalance (the feed must be neutral)",
                imbalance.max(imbalance.negate()),
                settings.number(NfSettings.MAX_IMBALANCE),
                NfSettings.MAX_IMBALANCE.unit());
        FixedProperties.warnAwayFromRoomTemperature(unit, feed);
        Expr strength = found.apply(NfPlant.IONIC_STRENGTH);
        if (NfSettings.usesDavies(settings)) {
            String what = "the retentate's ionic strength (for Davies' activities)";
            unit.validWithin(what, strength, 0, DAVIES_MOST_MOL_PER_M3, MOL_PER_L);
        }

        Expr recovery = found.apply(NfPlant.RECOVERY);
        Expr vessels = found.apply(NfPlant.VESSELS);
        Expr vesselFlow = found.apply(NfPlant.VESSEL_FLOW);
        Expr vesselAreaM2 = NfSettings.vesselAreaM2(settings);
        Expr pureWaterM3PerS = pureWaterFlux(settings).times(vesselAreaM2);
        unit.suggest(NfSettings.VESSELS, feed.volumeFlow().over(pureWaterM3PerS).times(0.8));
        unit.result(NfPlant.RECOVERY, recovery, Measure.NONE);
        unit.result(NfPlant.VESSELS, vessels, Measure.NONE);
        unit.result("flux", vesselFlow.times(recovery).over(vesselAreaM2), LMH);
        unit.result(NfPlant.VESSEL_FLOW, vesselFlow, M3_PER_H);
        unit.result(NfPlant.PRESSURE_DROP, found.apply(NfPlant.PRESSURE_DROP), BAR);
        for (Solute solute : solutes) {
            Expr fed = feed.fraction(solute.name());
            if (!fed.equals(Expr.ZERO)) {
                Expr passage = found.apply(NfPlant.inPermeate(solute)).over(fed);
                unit.result(
                        "rejection_" + solute.name().toLowerCase(Locale.ROOT), Expr.ONE.minus(passage), Measure.NONE);
            }
        }
        unit.result(NfPlant.IONIC_STRENGTH, strength, MOL_PER_L);
        VerberneCosts.price(unit, feed.volumeFlow(), recovery, vessels);
    }

    private static void refuseBadSettings(Settings settings, List<Solute> solutes) {
        if (settings.has(NfSettings.RECOVERY) == settings.has(NfSettings.VESSELS)) {
            throw settings.refuse(
                    NfSettings.RECOVERY,
                    settings.has(NfSettings.RECOVERY)
                            ? "give recovery or vessels, but not both, since each follows from the other"
                            : "give recovery or vessels, as in recovery: 0.5 or recovery: {min: 0.2, max: 0.8}");
        }
        Expr poreRadius = settings.number(NfSettings.PORE_RADIUS);
        if (poreRadius.isConstant()) {
            SoluteData.tooLarge(solutes, poreRadius.value()).ifPresent(reason -> {
                throw settings.refuse(NfSettings.PORE_RADIUS, reason);
            });
        }
    }

    private static Expr pureWaterFlux(Settings settings) {
        return settings.number(NfSettings.PORE_RADIUS)
                .pow(2)
                .times(settings.number(NfSettings.PRESSURE))
                .over(settings.number(NfSettings.VISCOSITY)
                        .times(settings.number(NfSettings.THICKNESS))
                        .times(8));
    }
}
