package org.saltern.salt.internal.hydroxide;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.published;
import static org.saltern.water.Constants.WATER_KG_PER_MOL;

import java.util.Arrays;
import java.util.Map;
import org.saltern.cost.Equipment;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.balance.SideReactions;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * What both hydroxide crystallisers do (Micari et al. 2019, section 2.2). Caustic soda solution drops a hydroxide, a
 * drum filter takes it out dry, and hydrochloric acid neutralises the excess. Amounts are per kg of feed, so they stay
 * defined when nothing flows. One instance serves one building of one model.
 */
final class HydroxideStage {
    static final String SOURCE = "Micari et al. 2019, section 2.2, with Turton's module costs; a mass balance that"
            + " knows no solubility, so it suits brines with far more of the metal than stays dissolved";

    private static final Provenance TABLE_5 = published("Micari et al. 2019, Table 5");

    // In kg/mol.
    private static final double NAOH = 0.039997;
    private static final double HCL = 0.036461;
    private static final double HYDROXIDE_ION = 0.0170073;

    /** A litre of caustic soda holds about a kg of water at any strength up to 6 mol/L. */
    private static final double WATER_IN_CAUSTIC_KG_PER_M3 = 1000;

    // Turton et al., Table A.1, by volume in m3 and by area in m2, with their bare module factors.
    private static final Equipment CRYSTALLISER = new Equipment(4.5097, 0.1731, 0.1344, 1.5, 30);
    private static final Equipment DRUM_FILTER = new Equipment(4.8123, 0.2858, 0.0420, 0.9, 300);
    private static final double CRYSTALLISER_FACTOR = 1.60;
    private static final double FILTER_FACTOR = 1.65;

    // A filter draws 0.5 kW at 0.3 m3/h, and more by the power 0.6 of its flow, as in desalsim (TU Delft).
    private static final double FILTER_WATTS = 500;
    private static final double FILTER_M3_PER_S = 0.3 / 3600;

    private static final Tag VOLUME = Tag.of("crystalliser volume", "m3");
    private static final Tag FILTER_AREA = Tag.of("filter area", "m2");

    private static final Provenance SECTION_2_2 = published("Micari et al. 2019, section 2.2");
    private static final Setting CONVERSION = Setting.number("conversion", "", "Share of the metal that precipitates")
            .within(0, 1)
            .byDefault(1, SECTION_2_2);
    private static final Setting EXCESS = Setting.number(
                    "excess", "", "NaOH beyond what the solid takes, as a share of that")
            .within(0, 2)
            .byDefault(0.1, SECTION_2_2);
    private static final Setting NAOH_STRENGTH = Setting.number(
                    "naoh_strength", "mol/L", "Strength of the caustic soda")
            .within(0.01, 6)
            .byDefault(1, SECTION_2_2);
    private static final Setting RESIDENCE = Setting.number("residence", "s", "Time in the crystalliser")
            .within(1, 86_400)
            .byDefault(60, assumed("a fast plug-flow reactor"));
    private static final Setting FILTER_LOAD = Setting.number(
                    "filter_load", "m3/(m2 h)", "Flow through each area of filter")
            .within(0.01, 100)
            .byDefault(1, assumed("gives the 80 to 300 m2 that Micari et al. 2019 imply"));
    private static final Setting PRESSURE_DROP = Setting.number(
                    "pressure_drop", "bar", "What the stage's own pump makes up")
            .within(0, 20)
            .byDefault(0.5, published("desalsim, TU Delft"));
    private static final Setting PUMP_EFFICIENCY = Setting.number(
                    "pump_efficiency", "", "Hydraulic over electric power of that pump")
            .within(0.05, 1)
            .byDefault(0.8, published("desalsim, TU Delft"));
    private static final Setting NAOH_PRICE = Setting.number("naoh_price", "USD/t", "Price of pure NaOH")
            .atLeast(0)
            .byDefault(350, TABLE_5);
    private static final Setting ACID_PRICE = Setting.number(
                    "acid_price", "USD/t", "Price of pure HCl; without one the acid is reported as unpriced")
            .atLeast(0)
            .optional();
    private static final Setting LIFE = Setting.number("life", "y", "Life of the crystalliser and the filter")
            .within(0.1, 200)
            .byDefault(20, assumed("usual for process equipment"));

    private final UnitModel unit;
    private final Settings settings;
    private final StreamExpr feed;
    private final Expr[] dissolved;
    private Expr precipitatedMol = Expr.ZERO;

    HydroxideStage(UnitModel unit) {
        this.unit = unit;
        settings = unit.settings();
        feed = unit.inlet("feed");
        dissolved = new Expr[unit.medium().size()];
        Arrays.setAll(dissolved, feed::fraction);
        SideReactions.warn(unit);
    }

    static Setting price(double usdPerTonne) {
        return Setting.number(
                        "hydroxide_price",
                        "USD/t",
                        "What the hydroxide sells for; negative if its disposal costs money")
                .byDefault(usdPerTonne, TABLE_5);
    }

    static UnitDeclaration withSharedSettings(UnitDeclaration declaration) {
        return declaration
                .withSettings(
                        CONVERSION,
                        EXCESS,
                        NAOH_STRENGTH,
                        RESIDENCE,
                        FILTER_LOAD,
                        PRESSURE_DROP,
                        PUMP_EFFICIENCY,
                        NAOH_PRICE,
                        ACID_PRICE,
                        LIFE)
                .withSpecies("Na", "Cl");
    }

    /** The hydroxide of the stage's own metal, in kg per kg of feed. */
    Expr precipitate(String metal) {
        return precipitate(metal, settings.number(CONVERSION));
    }

    Expr precipitate(String metal, Expr share) {
        int index = unit.medium().indexOf(metal);
        if (index < 0) {
            return Expr.ZERO;
        }
        Expr taken = dissolved[index].times(share);
        dissolved[index] = dissolved[index].times(Expr.ONE.minus(share));
        unit.removes(Expr.ZERO, Map.of(metal, feed.flow().times(taken)));
        Expr moles = taken.over(molarMass(index));
        precipitatedMol = precipitatedMol.plus(moles);
        return taken.plus(moles.times(2 * HYDROXIDE_ION));
    }

    Expr kgPerS(Expr perKgOfFeed) {
        return feed.flow().times(perKgOfFeed);
    }

    void sell(String formula, Expr solid, Setting price) {
        unit.quantity("hydroxide", Tag.SALT, kgPerS(solid))
                .revenue(formula + " sales", kgPerS(solid).times(settings.number(price)));
    }

    /** Doses for all that was precipitated, sets the outlet, and sizes the equipment. */
    void finish() {
        Expr acidMol = precipitatedMol.times(settings.number(EXCESS)).times(2);
        Expr causticMol = precipitatedMol.times(2).plus(acidMol);
        Expr water = causticMol
                .over(settings.number(NAOH_STRENGTH))
                .times(WATER_IN_CAUSTIC_KG_PER_M3)
                // Where solutes ride on the flow, so does the water that they react to.
                .plus(unit.medium().fluid().solutesAddMass() ? acidMol.times(WATER_KG_PER_MOL) : Expr.ZERO);
        unit.adds(kgPerS(water), Map.of());
        dissolve("Na", causticMol);
        dissolve("Cl", acidMol);
        StreamExpr liquor = feed.portion(feed.waterFraction().plus(water), i -> dissolved[i]);
        unit.outlet("liquor", liquor);

        Expr caustic = kgPerS(causticMol.times(NAOH));
        unit.quantity("naoh", Tag.REAGENT, caustic).operating("NaOH", caustic.times(settings.number(NAOH_PRICE)));
        Expr acid = kgPerS(acidMol.times(HCL));
        Ledger acidLedger = unit.quantity("acid", Tag.REAGENT, acid);
        if (settings.has(ACID_PRICE)) {
            acidLedger.operating("acid", acid.times(settings.number(ACID_PRICE)));
        }
        size(liquor.volumeFlow());
    }

    private void dissolve(String ion, Expr moles) {
        int index = unit.medium().indexOf(ion);
        Expr mass = moles.times(molarMass(index));
        dissolved[index] = dissolved[index].plus(mass);
        unit.adds(Expr.ZERO, Map.of(ion, kgPerS(mass)));
    }

    private void size(Expr m3PerS) {
        Expr life = settings.number(LIFE);
        Expr volume = m3PerS.times(settings.number(RESIDENCE));
        Expr vesselUsd = CRYSTALLISER.investmentUsd(volume, Expr.of(CRYSTALLISER_FACTOR), unit.economics());
        unit.quantity("volume", VOLUME, volume).capital("crystalliser", vesselUsd, life);
        Expr area = m3PerS.over(settings.number(FILTER_LOAD));
        unit.quantity("filter_area", FILTER_AREA, area)
                .capital("filter", DRUM_FILTER.investmentUsd(area, Expr.of(FILTER_FACTOR), unit.economics()), life);
        Expr pump = m3PerS.times(settings.number(PRESSURE_DROP)).over(settings.number(PUMP_EFFICIENCY));
        Expr filter = m3PerS.over(FILTER_M3_PER_S).pow(0.6).times(FILTER_WATTS);
        unit.quantity("power", Tag.POWER, pump.plus(filter));
        unit.unpriced("washing and drying the hydroxide");
    }

    private double molarMass(int species) {
        return unit.medium().species().get(species).molarMassKgPerMol().orElseThrow();
    }
}
