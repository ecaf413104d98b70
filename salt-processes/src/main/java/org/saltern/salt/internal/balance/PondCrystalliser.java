package org.saltern.salt.internal.balance;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;
import static org.saltern.setting.Provenance.published;

import java.util.List;
import java.util.Map;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/**
 * A solar pond that concentrates a brine until calcium or sodium would come out, then an electric crystalliser that
 * makes sodium chloride and distillate (SPP-2 of the Hybrid RO/NF/salt thesis, eq 58 and Tables 11-13). That source
 * fitted it to softened seawater brines of about 90 g/L. No other salt forms, however strong the purge.
 */
public final class PondCrystalliser implements UnitType {
    private static final Measure PPM = Measure.of("ppm");
    private static final Measure TONNES_PER_DAY = Measure.of("t/d");
    private static final Measure TONNES_PER_M3 = Measure.of("t/m3");
    private static final Provenance TABLE_11 = published("Hybrid RO/NF/salt thesis, Table 11");
    private static final Provenance TABLE_12 = published("Hybrid RO/NF/salt thesis, Table 12");
    private static final Provenance TABLE_13 = published("Hybrid RO/NF/salt thesis, Table 13");
    private static final String WHOLE_FEED = "whole-feed";

    // Mass fractions as the source rounds them.
    private static final double NA_IN_NACL = 0.393;
    private static final double CL_IN_NACL = 0.607;

    private static final Setting EVAPORATED = Setting.number(
                    "evaporated", "", "Share of the feed's water that pond and crystalliser evaporate together")
            .within(0, 0.95)
            .typically(0.88)
            .decidedByDefault(0, 0.95, assumed("some purge must be left"));
    private static final Setting NACL_PRICE =
            Setting.number("nacl_price", "USD/t", "What the salt sells for").byDefault(65, TABLE_13);
    private static final Setting NACL_CAP = Setting.number("nacl_cap", "t/d", "The most salt that the market takes")
            .atLeast(0)
            .byDefault(
                    1011.6, inferred("200.3 mol/s in the Hybrid RO/NF/salt thesis, which its stream tables bear out"));
    private static final Setting SOLUBILITY = Setting.number("solubility", "mmol/L", "NaCl left dissolved in the purge")
            .within(100, 10_000)
            .byDefault(4960, inferred("the purge in the Hybrid RO/NF/salt thesis, Tables 14 and 20"));
    private static final Setting MAX_SOLIDS = Setting.number("max_solids", "t/m3", "The most salt per volume of purge")
            .within(0.01, 10)
            .byDefault(0.4, published("Hybrid RO/NF/salt thesis, Table 6"));
    private static final Setting DISTILLATE_QUALITY = Setting.perSpecies(
                    "distillate_quality", "ppm", "What the distillate carries over")
            .within(0, 10_000)
            .byDefault(Value.table("Na", 7.87, "Cl", 12.13), TABLE_11);
    private static final Setting POND_CALCIUM = Setting.number(
                    "pond_calcium", "ppm", "The pond stops at this much calcium")
            .within(1, 100_000)
            .byDefault(39.08, published("Hybrid RO/NF/salt thesis, eq 58, 0.977 mmol/L at 40 g/mol"));
    private static final Setting POND_SODIUM = Setting.number(
                    "pond_sodium", "mmol/L", "The pond stops at this much sodium")
            .within(100, 10_000)
            .byDefault(4790, published("Hybrid RO/NF/salt thesis, eq 58"));
    private static final Setting SOFT_FEED = Setting.flag("soft_feed", "The feed's calcium may not exceed pond_calcium")
            .byDefault(true, assumed("nothing else in the model keeps calcium from scaling or tainting the salt"));
    private static final Setting EVAPORATION_RATE = Setting.number(
                    "evaporation_rate", "mm/h", "Of the pond, on average")
            .within(0.001, 10)
            .byDefault(0.417, TABLE_13);
    private static final Setting LAND_PRICE = Setting.number("land_price", "USD/m2", "Price of the pond")
            .atLeast(0)
            .byDefault(50, TABLE_13);
    private static final Setting CRYSTALLISER_PRICE = Setting.number(
                    "crystalliser_price", "USD/(m3/h)", "Price of the crystalliser, by the flow it is sized on")
            .atLeast(0)
            .byDefault(33_000, TABLE_13);
    private static final Setting SIZED_ON = Setting.choice(
                    "sized_on", "The flow that the crystalliser is sized on", "after-pond", WHOLE_FEED)
            .byDefault("after-pond", assumed("what the pond evaporates never reaches the crystalliser"));
    private static final Setting INSTALLATION_FACTOR = Setting.number(
                    "installation_factor", "", "Installed cost over the price of the crystalliser")
            .within(1, 20)
            .byDefault(5, TABLE_12);
    private static final Setting ENERGY = Setting.number("energy", "kWh/m3", "Power per volume fed to the crystalliser")
            .within(0, 1000)
            .byDefault(
                    33.9,
                    inferred(
                            "the Hybrid RO/NF/salt thesis, Table 13, prints 0.339, but its operating costs need 33.9"));
    private static final Setting OPERATING_FACTOR = Setting.number(
                    "operating_factor", "", "The crystalliser's running cost over that of its power")
            .within(1, 10)
            .byDefault(1.2, TABLE_12);

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "pond-crystalliser",
                    "Makes sodium chloride and distillate from brine, in a solar pond and then a crystalliser",
                    "Hybrid RO/NF/salt thesis, SPP-2, eq 58 and Tables 11-13; for softened seawater brines")
            .withInlet("feed", Role.FILTERED, Role.BRINE, Role.SOFTENED)
            .withOutlet("distillate", Role.DISTILLATE)
            .withOutlet("purge", Role.PURGE)
            .withSettings(
                    EVAPORATED,
                    NACL_PRICE,
                    NACL_CAP,
                    SOLUBILITY,
                    MAX_SOLIDS,
                    DISTILLATE_QUALITY,
                    POND_CALCIUM,
                    POND_SODIUM,
                    SOFT_FEED,
                    EVAPORATION_RATE,
                    LAND_PRICE,
                    CRYSTALLISER_PRICE,
                    SIZED_ON,
                    INSTALLATION_FACTOR,
                    ENERGY,
                    OPERATING_FACTOR)
            .withSpecies("Na", "Cl");

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        Medium medium = unit.medium();
        StreamExpr feed = unit.inlet("feed");
        SaltBalance balance = new SaltBalance(unit, feed);

        Expr evaporated = settings.number(EVAPORATED);
        Expr pondReach = pondReach(unit, balance);
        unit.atLeast("evaporated share, against the pond's", evaporated, pondReach, Measure.NONE);
        // Past that limit the distillate stays at zero and does not turn negative.
        Expr pondShare = pondReach.min(evaporated);
        balance.lose(pondShare, Map.of());
        unit.outlet(
                "distillate", balance.recover(evaporated.minus(pondShare), settings.perSpecies(DISTILLATE_QUALITY)));

        Expr molPerKg = settings.number(SOLUBILITY).over(SaltBalance.KG_PER_M3);
        List<SaltIon> ions = List.of(ion(medium, "Na", NA_IN_NACL, molPerKg), ion(medium, "Cl", CL_IN_NACL, molPerKg));
        Expr salt = balance.excessSalt(ions).positivePart();
        balance.precipitate(ions, salt);
        balance.finish("purge");

        Expr saltKgPerS = feed.flow().times(salt);
        Expr solidsKgPerM3 = salt.over(balance.water()).times(SaltBalance.KG_PER_M3);
        unit.atMost("NaCl sold", saltKgPerS, settings.number(NACL_CAP), TONNES_PER_DAY);
        unit.atMost("salt per volume of purge", solidsKgPerM3, settings.number(MAX_SOLIDS), TONNES_PER_M3);
        unit.quantity("nacl", Tag.SALT, saltKgPerS)
                .revenue("NaCl sales", saltKgPerS.times(settings.number(NACL_PRICE)));
        size(unit, feed, pondShare);
        unit.unpriced("drying the salts");
    }

    /** The share of the water that the pond evaporates before calcium or sodium reaches its ceiling (eq 58). */
    private static Expr pondReach(UnitModel unit, SaltBalance balance) {
        Settings settings = unit.settings();
        int sodium = unit.medium().indexOf("Na");
        int calcium = unit.medium().indexOf("Ca");
        Expr sodiumCeiling =
                settings.number(POND_SODIUM).times(kgPerMol(unit.medium(), sodium) / SaltBalance.KG_PER_M3);
        Expr saturation = balance.feedConcentration(sodium).over(sodiumCeiling);
        if (calcium >= 0) {
            Expr calciumCeiling = settings.number(POND_CALCIUM);
            saturation = saturation.max(balance.feedConcentration(calcium).over(calciumCeiling));
            if (settings.flag(SOFT_FEED)) {
                unit.atMost("feed calcium", balance.feedConcentration(calcium), calciumCeiling, PPM);
            }
        }
        return Expr.ONE.minus(saturation).max(0);
    }

    private static void size(UnitModel unit, StreamExpr feed, Expr pondShare) {
        Settings settings = unit.settings();
        Expr feedM3PerS = feed.volumeFlow();
        Expr vapourM3PerS =
                feed.flow().times(feed.waterFraction().times(pondShare)).over(SaltBalance.KG_PER_M3);
        Expr afterPondM3PerS = feedM3PerS.minus(vapourM3PerS);
        Expr pondM2 = vapourM3PerS.over(settings.number(EVAPORATION_RATE));
        Expr watts = afterPondM3PerS.times(settings.number(ENERGY));
        Expr capacityM3PerS = settings.text(SIZED_ON).equals(WHOLE_FEED) ? feedM3PerS : afterPondM3PerS;

        unit.quantity("pond_area", Tag.LAND, pondM2).capital("pond", pondM2.times(settings.number(LAND_PRICE)));
        Expr powerUsdPerS = watts.times(unit.economics().powerUsdPerJoule());
        Expr upkeepUsdPerS =
                powerUsdPerS.times(settings.number(OPERATING_FACTOR).minus(1));
        unit.quantity("power", Tag.POWER, watts)
                .operating("power", powerUsdPerS)
                .operating("upkeep", upkeepUsdPerS);
        unit.result("pond_share", pondShare, Measure.NONE);
        Expr price = capacityM3PerS.times(settings.number(CRYSTALLISER_PRICE));
        unit.quantity("capacity", Tag.CAPACITY, capacityM3PerS)
                .capital("crystalliser", price.times(settings.number(INSTALLATION_FACTOR)));
    }

    private static SaltIon ion(Medium medium, String name, double kgPerKgSalt, Expr saturationMolPerKg) {
        int species = medium.indexOf(name);
        return new SaltIon(species, kgPerKgSalt, saturationMolPerKg.times(kgPerMol(medium, species)));
    }

    private static double kgPerMol(Medium medium, int species) {
        return medium.species().get(species).molarMassKgPerMol().orElseThrow();
    }
}
