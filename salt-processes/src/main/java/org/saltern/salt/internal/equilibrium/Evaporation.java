package org.saltern.salt.internal.equilibrium;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Calculation;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/** What the evaporator, the crystalliser and the pond share: water leaves, and the brine comes to equilibrium. */
final class Evaporation {
    private static final String SOURCE =
            "Equilibrium by Pitzer's model, from 0 to 100 C; every solid stays in contact with the liquor";

    private static final List<String> READILY_FORMED = List.of(
            "calcite",
            "brucite",
            "portlandite",
            "gypsum",
            "anhydrite",
            "barite",
            "celestite",
            "amorphous_silica",
            "halite",
            "sylvite",
            "glauberite",
            "thenardite",
            "mirabilite",
            "bloedite",
            "polyhalite",
            "syngenite",
            "glaserite",
            "arcanite",
            "epsomite",
            "hexahydrite",
            "kieserite",
            "kainite",
            "carnallite",
            "bischofite",
            "nahcolite",
            "trona",
            "natron",
            "burkeite");

    private static final Setting CO2_PRESSURE = Setting.number(
                    "co2_pressure", "Pa", "CO2 escapes above this partial pressure")
            .within(1e-3, 1e7)
            .fixed()
            .byDefault(42, assumed("vented to the air"));

    private static final double MOST_EVAPORATED = 0.999;

    final Expr vapourKgPerS;
    final Expr solidsKgPerS;
    final Expr waterActivity;
    final StreamExpr liquor;

    /** With no temperature setting, the brine stays at that of the feed. */
    Evaporation(UnitModel unit, UnitDeclaration declaration, Setting evaporated, Optional<Setting> temperature) {
        Settings settings = unit.settings();
        StreamExpr feed = unit.inlet("feed");
        EquilibriumVessel vessel = new EquilibriumVessel(
                unit, READILY_FORMED, OptionalDouble.of(settings.constant(CO2_PRESSURE)), Optional.empty());
        ToDoubleFunction<Calculation> liquorK = run -> temperature.isPresent()
                ? run.number(temperature.get())
                : run.inlet("feed").temperatureK();
        EquilibriumVessel.Outcome outcome = vessel.run(
                unit,
                declaration,
                run -> new EquilibriumVessel.Conditions(liquorK.applyAsDouble(run), run.number(evaporated), 0, 0),
                "no liquor is left, or it is beyond what the Pitzer model holds for; evaporate less");
        Expr vapour = feed.waterFraction().times(settings.number(evaporated));
        boolean condenses = declaration.outlets().stream().anyMatch(outlet -> outlet.role() == Role.DISTILLATE);
        Expr kelvin = temperature.map(settings::number).orElse(feed.temperature());
        liquor = SolidsCake.gather(unit, vessel, outcome).withTemperature(kelvin);
        vessel.declare(unit, outcome, condenses ? vapour : Expr.ZERO, species -> Expr.ZERO);
        vapourKgPerS = vapour.times(feed.flow());
        solidsKgPerS = outcome.solids().times(feed.flow());
        waterActivity = outcome.of(EquilibriumVessel.WATER_ACTIVITY);
        unit.result("water_activity", waterActivity, Measure.NONE);
        unit.validWithin("temperature", kelvin, ZERO_CELSIUS_K, ZERO_CELSIUS_K + 100, Measure.of("C"));
    }

    static Setting evaporated(double typical) {
        return Setting.number("evaporated", "", "Share of the feed's water that evaporates")
                .within(0, MOST_EVAPORATED)
                .typically(typical)
                .decidedByDefault(0, 0.99, assumed("some liquor must be left"));
    }

    static UnitDeclaration declaration(String id, String summary, Setting evaporated) {
        return UnitDeclaration.of(id, summary, SOURCE)
                .withInlet("feed", Role.FILTERED, Role.BRINE, Role.SOFTENED)
                .withSettings(evaporated, CO2_PRESSURE)
                .withSettings(SolidsCake.SETTINGS)
                .withSpecies(EquilibriumVessel.SPECIES);
    }

    /** Below saturation no salt forms and a search sees no slope, so it is told where the liquor would be this strong. */
    static void suggest(UnitModel unit, Setting evaporated, double saltPerKgWater) {
        StreamExpr feed = unit.inlet("feed");
        Expr waterLeft = feed.tds().over(feed.waterFraction()).over(saltPerKgWater);
        unit.suggest(evaporated, Expr.ONE.minus(waterLeft).clip(0, 0.99));
    }
}
