package org.saltern.salt.internal.equilibrium;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.water.Constants.GAS_CONSTANT;
import static org.saltern.water.Constants.WATER_KG_PER_MOL;

import java.util.Locale;
import java.util.Optional;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/** The energy and the cost of a closed vessel that boils a brine and condenses the vapour. */
final class Boiler {
    private static final String STEAM = "steam";
    private static final double VAPOUR_J_PER_KG_K = 1880;
    private static final double VAPOUR_GAS_CONSTANT = GAS_CONSTANT / WATER_KG_PER_MOL;
    private static final Measure KW = Measure.of("kW");

    private static final Setting TEMPERATURE = Setting.number("temperature", "C", "Of the boiling liquor")
            .within(5, 110)
            .byDefault(70, assumed("under vacuum, as is usual against corrosion"));
    private static final Setting DRIVE = Setting.choice("drive", "What boils the liquor", "compressor", STEAM)
            .byDefault("compressor", assumed("mechanical vapour compression is usual for brines"));
    private static final Setting EFFECTS = Setting.number(
                    "effects", "", "With steam, how often its latent heat is used")
            .within(1, 12)
            .byDefault(1, assumed("a single effect"));
    private static final Setting APPROACH = Setting.number(
                    "approach", "K", "With a compressor, how much hotter the vapour condenses than the liquor boils")
            .asDifference()
            .within(0.5, 30)
            .byDefault(5, assumed("usual for a forced circulation"));
    private static final Setting EFFICIENCY = Setting.number(
                    "efficiency", "", "Isentropic over electric power of the compressor")
            .within(0.1, 1)
            .byDefault(0.75, assumed("a centrifugal fan with its motor"));
    private static final Setting PREHEATING = Setting.number(
                    "preheating", "", "Share of the distillate's warmth that goes to the feed")
            .within(0, 1)
            .byDefault(0.9, assumed("a plate exchanger"));
    private static final Setting CRYSTAL_HEAT = Setting.number(
                    "crystal_heat", "kJ/kg", "Heat that the solids give off as they form")
            .within(-2000, 2000)
            .byDefault(0, assumed("for NaCl it is under 1 % of the duty"));
    private static final Setting UPKEEP = Setting.number(
                    "upkeep", "", "Yearly maintenance and labour, as a share of the investment")
            .within(0, 1)
            .byDefault(0.03, assumed("usual for process plant"));

    private final Setting evaporated;
    private final Setting price;
    private final UnitDeclaration declaration;

    /** The common part has the inlet and the settings of the chemistry. */
    Boiler(UnitDeclaration common, Role liquor, Setting evaporated, Setting price) {
        this.evaporated = evaporated;
        this.price = price;
        declaration = common.withOutlet("distillate", Role.DISTILLATE)
                .withOutlet(liquor.name().toLowerCase(Locale.ROOT), liquor)
                .withSettings(
                        TEMPERATURE, DRIVE, EFFECTS, APPROACH, EFFICIENCY, PREHEATING, CRYSTAL_HEAT, price, UPKEEP);
    }

    static Setting price(double usdPerM3PerHour, Provenance provenance) {
        return Setting.number("capital", "USD/(m3/h)", "Installed cost, by the flow of distillate")
                .atLeast(0)
                .byDefault(usdPerM3PerHour, provenance);
    }

    UnitDeclaration declaration() {
        return declaration;
    }

    void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr feed = unit.inlet("feed");
        Evaporation made = new Evaporation(unit, declaration, evaporated, Optional.of(TEMPERATURE));
        Expr kelvin = settings.number(TEMPERATURE);
        Expr cooling = kelvin.minus(feed.temperature()).max(0).times(settings.number(PREHEATING));
        StreamExpr distillate =
                feed.withFlow(made.vapourKgPerS).withFractions(i -> Expr.ZERO).withTemperature(kelvin.minus(cooling));
        unit.outlet("distillate", distillate);
        unit.outlet(declaration.outlets().get(1).name(), made.liquor);

        Fluid fluid = unit.medium().fluid();
        StreamExpr water = distillate.withTemperature(kelvin);
        unit.usesThermalProperties("feed", feed);
        Expr latent = made.vapourKgPerS.times(fluid.latentHeatJPerKg(made.liquor));
        Expr warming = feed.flow()
                .times(fluid.enthalpyJPerKg(feed.withTemperature(kelvin)).minus(fluid.enthalpyJPerKg(feed)))
                .minus(made.solidsKgPerS.times(settings.number(CRYSTAL_HEAT)));
        Expr unrecovered = warming.minus(
                made.vapourKgPerS.times(fluid.enthalpyJPerKg(water).minus(fluid.enthalpyJPerKg(distillate))));
        // The activity is that of the liquor's equilibrium, which knows its species better than the fluid does.
        Expr vesselPa = fluid.vapourPressurePa(water).times(made.waterActivity);
        unit.result("heat_duty", latent.plus(warming), KW);
        unit.result("vessel_pressure", vesselPa, Measure.of("kPa"));
        if (settings.text(DRIVE).equals(STEAM)) {
            Expr boiling = latent.over(settings.number(EFFECTS));
            unit.quantity("heat", Tag.HEAT, boiling.plus(unrecovered).max(0));
        } else {
            // What the compressor's work leaves of the warming is made up electrically.
            Expr work = made.vapourKgPerS.times(compression(settings, water, vesselPa));
            unit.quantity("power", Tag.POWER, work.max(unrecovered));
        }
        Expr m3PerS = made.vapourKgPerS.over(1000);
        Expr investment = m3PerS.times(settings.number(price));
        unit.quantity("capacity", Tag.CAPACITY, m3PerS)
                .capital(declaration.id(), investment)
                .yearly("upkeep", investment.times(settings.number(UPKEEP)));
    }

    /** In J per kg of vapour, which is taken as an ideal gas. */
    private static Expr compression(Settings settings, StreamExpr water, Expr vesselPa) {
        Expr kelvin = settings.number(TEMPERATURE);
        StreamExpr condensate = water.withTemperature(kelvin.plus(settings.number(APPROACH)));
        Expr ratio = water.medium().fluid().vapourPressurePa(condensate).over(vesselPa);
        return ratio.pow(VAPOUR_GAS_CONSTANT / VAPOUR_J_PER_KG_K)
                .minus(1)
                .times(kelvin)
                .times(VAPOUR_J_PER_KG_K)
                .over(settings.number(EFFICIENCY));
    }
}
