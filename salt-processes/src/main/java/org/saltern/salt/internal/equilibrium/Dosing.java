package org.saltern.salt.internal.equilibrium;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/** Adds an acid or a base, by a dose or to a pH, in a closed tank, and settles out what then precipitates. */
public final class Dosing implements UnitType {
    /** An acid is dosed to keep a water clear, so nothing precipitates with one unless the case says so. */
    private static final List<String> WITH_A_BASE = List.of("calcite", "brucite", "portlandite", "gypsum");

    private static final Setting CHEMICAL = Setting.choice(
            "chemical",
            "What is dosed; lime is Ca(OH)2",
            Arrays.stream(Chemical.values()).map(one -> one.id).toArray(String[]::new));
    private static final Setting TARGET_PH = Setting.number(
                    "target_ph", "", "The pH to reach; a feed that is past it gets no dose")
            .within(0.5, 13.5)
            .optional();
    private static final Setting DOSE = Setting.number("dose", "ppm", "Pure chemical per mass of feed")
            .within(0, 300_000)
            .orInstead(TARGET_PH);
    private static final Setting STRENGTH = Setting.number(
                    "strength", "", "Mass share of the chemical as it is dosed; the rest is water")
            .within(0.001, 1)
            .fixed()
            .byDefault(1, assumed("its water is small beside the feed"));
    private static final Setting CAPITAL = Setting.number(
                    "capital", "USD/(m3/h)", "Installed cost by the feed flow; left out, the equipment is unpriced")
            .atLeast(0)
            .optional();
    private static final Setting PRICE = Setting.number("price", "USD/t", "Of the pure chemical")
            .atLeast(0)
            .optional()
            .withNotes(Arrays.stream(Chemical.values())
                    .map(one -> "Left out for " + one.id + ": " + Math.round(one.usualUsdPerTonne)
                            + " USD/t (assumed: a usual bulk price)")
                    .toList());

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "dosing",
                    "Doses acid, caustic, lime or soda ash, and predicts the pH and what precipitates",
                    "Equilibrium by Pitzer's model in a closed tank, from 0 to 100 C; the heat of reaction is left out")
            .withInlet("feed", Role.RAW, Role.USED, Role.FILTERED, Role.BRINE, Role.SOFTENED)
            .withOutlet("dosed", Role.SOFTENED)
            .withSettings(CHEMICAL, DOSE, TARGET_PH, STRENGTH, PRICE, CAPITAL)
            .withSettings(SolidsCake.SETTINGS)
            .withSpecies("Na", "Ca", "Cl", "SO4")
            .withSpecies(EquilibriumVessel.SPECIES);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr feed = unit.inlet("feed");
        Chemical chemical = Chemical.named(settings.text(CHEMICAL));
        double kgPerMol = chemical.kgPerMol();
        double waterKgPerMol = kgPerMol * (1 / settings.constant(STRENGTH) - 1);
        boolean toTarget = settings.has(TARGET_PH);
        EquilibriumVessel vessel = new EquilibriumVessel(
                unit,
                chemical.phSign > 0 ? WITH_A_BASE : List.of(),
                OptionalDouble.empty(),
                Optional.of(new EquilibriumVessel.Supply(chemical, waterKgPerMol, toTarget)));
        EquilibriumVessel.Outcome outcome = vessel.run(
                unit,
                DECLARATION,
                run -> new EquilibriumVessel.Conditions(
                        run.inlet("feed").temperatureK(),
                        0,
                        toTarget ? 0 : run.number(DOSE) / kgPerMol,
                        toTarget ? run.number(TARGET_PH) : 0),
                toTarget
                        ? "no dose of " + chemical.id + " reaches the target pH"
                        : "the dosed water is beyond what the Pitzer model holds for");
        Expr mol = toTarget
                ? outcome.of(EquilibriumVessel.DOSED)
                : settings.number(DOSE).over(kgPerMol);
        unit.outlet("dosed", SolidsCake.gather(unit, vessel, outcome));
        vessel.declare(unit, outcome, Expr.ZERO, species -> mol.times(chemical.kgPerMol(species)));
        unit.result("dose", mol.times(kgPerMol), Measure.of("ppm"));
        unit.validWithin("temperature", feed.temperature(), ZERO_CELSIUS_K, ZERO_CELSIUS_K + 100, Measure.of("C"));
        price(unit, chemical, mol.times(kgPerMol).times(feed.flow()));
    }

    private static void price(UnitModel unit, Chemical chemical, Expr kgPerS) {
        Settings settings = unit.settings();
        Expr usdPerKg = settings.has(PRICE) ? settings.number(PRICE) : Expr.of(chemical.usualUsdPerTonne / 1000);
        unit.quantity("reagent", Tag.REAGENT, kgPerS).operating(chemical.id, kgPerS.times(usdPerKg));
        Expr m3PerS = unit.inlet("feed").volumeFlow();
        Ledger equipment = unit.quantity("capacity", Tag.CAPACITY, m3PerS);
        if (settings.has(CAPITAL)) {
            equipment.capital("dosing", m3PerS.times(settings.number(CAPITAL)));
        }
    }
}
