package org.saltern.membranes.internal.shortcut;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.shortcut.ShortcutMembrane.TABLE_6;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.membranes.internal.common.IonData;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * A reverse osmosis stage with a fixed passage for each ion, sized on its average driving pressure (Hybrid RO/NF/salt
 * thesis, eqs 4-11 and Table 23). The passages were fitted to seawater at 70 bar and 25 C, and ignore recovery and
 * flux.
 */
public final class RoShortcut implements UnitType {

    private static final Setting RECOVERY = Setting.number("recovery", "", "Permeate over feed")
            .within(0.01, 0.95)
            .typically(0.5)
            .decidedByDefault(0.01, 0.95, assumed("the passages ignore recovery, so it needs a ceiling"));
    private static final Setting PRESSURE = Setting.number("pressure", "bar", "Feed pressure")
            .within(5, 120)
            .typically(70)
            .byDefault(70, TABLE_6);
    private static final Setting PRESSURE_DROP = Setting.number("pressure_drop", "bar", "From feed to brine")
            .within(0, 4)
            .byDefault(1.3, TABLE_6);
    private static final Setting PASSAGE = Setting.perSpecies("passage", "", "Permeate over feed concentration")
            .within(0, 1)
            .byDefault(
                    Value.table(
                            "Ca", 0.0021, "Na", 0.0120, "Cl", 0.0122, "Mg", 0.0021, "K", 0.0163, "SO4", 0.0021, "HCO3",
                            0.0191, "CO3", 0.0021, "TDS", 0.011),
                    inferred(
                            "fitted to the streams of Hybrid RO/NF/salt thesis, Table 20; TDS is their mean over seawater"));
    private static final Setting UNCHARGED_PASSAGE = Setting.perSpecies(
                    "uncharged_passage", "", "For an uncharged species that passage does not list")
            .within(0, 1)
            .byDefault(
                    Value.table("B", 0.3, "SiO2", 0.01, "CO2", 1),
                    assumed(
                            "a seawater stage near pH 8 passes about a third of the boron, silica like salt, and all gas"));
    private static final Setting ELEMENTS = Setting.count("elements", "Elements in series in a module")
            .within(1, 8)
            .fixed()
            .byDefault(6, inferred("the module area of Hybrid RO/NF/salt thesis, Table 6 is that of six elements"));
    private static final Setting FOULING_FACTOR = Setting.number(
                    "fouling_factor", "", "Water permeability over that of a clean membrane at 25 C")
            .within(0.1, 3)
            .byDefault(1, assumed("a clean membrane"));

    private static final UnitDeclaration DECLARATION = ShortcutMembrane.declare(
            "ro-shortcut",
            "Reverse osmosis with a fixed passage for each ion",
            "Hybrid RO/NF/salt thesis, eqs 4-11 and Table 23; for seawater at about 70 bar and 25 C",
            Role.FRESH,
            RECOVERY,
            PRESSURE,
            PRESSURE_DROP,
            PASSAGE,
            UNCHARGED_PASSAGE,
            ELEMENTS,
            FOULING_FACTOR,
            ShortcutMembrane.MODULE_AREA.byDefault(245.4, TABLE_6),
            ShortcutMembrane.MODULE_PRICE.byDefault(5000, TABLE_6));

    /** Table 23 sizes a stage as 19000 (L/s) / (3.282 A psi) square metres; this turns its A into m/(s Pa). */
    private static final double PERMEABILITY_TO_SI = 3.282 / (19_000 * 1000 * OsmoticLaw.PA_PER_PSI);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        Expr recovery = settings.number(RECOVERY);
        Expr pressurePa = settings.number(PRESSURE);
        Expr dropPa = settings.number(PRESSURE_DROP);
        StreamExpr feed = unit.inlet("feed", pressurePa);
        ShortcutMembrane stage = ShortcutMembrane.divide(unit, feed, recovery, dropPa, passages(settings, feed));
        if (!settings.flag(ShortcutMembrane.BRINE_END_LIMIT)) {
            // The looser limit that the source's stream tables imply.
            unit.atMost("brine osmotic pressure", stage.osmoticPa(stage.brine()), pressurePa, BAR);
        }

        Expr wallOsmoticPa =
                stage.osmoticPa(feed).times(wallConcentrationFactor(recovery, settings.constant(ELEMENTS)));
        Expr drivingPa = pressurePa
                .minus(dropPa.over(2))
                .minus(unit.ambientPressure())
                .minus(wallOsmoticPa.minus(stage.osmoticPa(stage.permeate())));
        stage.limitDrivingPressure(drivingPa);
        Expr permeability = permeabilityMPerSPa(stage.osmoticPa(feed)).times(settings.number(FOULING_FACTOR));
        stage.size(drivingPa, permeability);
    }

    private static IntFunction<Expr> passages(Settings settings, StreamExpr feed) {
        Map<String, Expr> given = settings.perSpecies(PASSAGE);
        List<Species> species = feed.medium().species();
        return i -> IonData.ofUncharged(species.get(i), given, settings, UNCHARGED_PASSAGE)
                .orElseGet(() ->
                        Objects.requireNonNull(given.get(IonData.keyFor(species.get(i), given, settings, PASSAGE))));
    }

    /** The mean concentration along the stage over the feed's, times the polarisation of one element. */
    private static Expr wallConcentrationFactor(Expr recovery, double elements) {
        Expr brineShare = Expr.ONE.minus(recovery);
        Expr elementRecovery = Expr.ONE.minus(brineShare.pow(1 / elements));
        return brineShare
                .log()
                .negate()
                .over(recovery)
                .times(elementRecovery.times(0.7).exp());
    }

    /** Table 23: flat up to 25 psi of osmotic pressure, then two falling lines that meet at 200 psi, then a floor. */
    private static Expr permeabilityMPerSPa(Expr feedOsmoticPa) {
        Expr psi = feedOsmoticPa.over(OsmoticLaw.PA_PER_PSI);
        Expr brackish = psi.minus(25).times(-0.011 / 35).plus(0.125).min(0.125);
        Expr saline = psi.minus(200).times(-0.0001).plus(0.07).max(0.005);
        return brackish.max(saline).times(PERMEABILITY_TO_SI);
    }
}
