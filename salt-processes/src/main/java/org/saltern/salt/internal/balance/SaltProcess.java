package org.saltern.salt.internal.balance;

import static org.saltern.setting.Provenance.assumed;

import java.util.ArrayList;
import java.util.List;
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

/**
 * Any process that makes one salt, described by its balance alone (Hybrid RO/NF/salt thesis, eqs 15-21). The
 * solubility is a constant of the case, so the model holds as far as that number does in the brine at hand.
 */
public final class SaltProcess implements UnitType {
    private static final Measure TONNES_PER_DAY = Measure.of("t/d");
    private static final Measure TONNES_PER_M3 = Measure.of("t/m3");
    private static final double MOST_WATER_DRAWN = 0.99;

    private static final Setting SALT =
            Setting.text("salt", "The salt's name, for the reports").byDefault("salt", assumed("only a label"));
    private static final Setting WATER_RECOVERED = Setting.number(
                    "water_recovered", "", "Share of the feed's water that leaves by the outlet recovered")
            .within(0, MOST_WATER_DRAWN)
            .typically(0.5)
            .byDefault(0, assumed("no water is drawn off"));
    private static final Setting WATER_LOST = Setting.number(
                    "water_lost", "", "Share of the feed's water that is lost, as vapour or with the solids")
            .within(0, MOST_WATER_DRAWN)
            .typically(0.3)
            .byDefault(0, assumed("no water is lost"));
    private static final Setting RECOVERED_QUALITY = Setting.perSpecies(
                    "recovered_quality", "ppm", "What the recovered water carries, at most the feed's concentration")
            .within(0, 1e6)
            .optional();
    private static final Setting LOST_QUALITY = Setting.perSpecies(
                    "lost_quality", "ppm", "What the lost water carries, at most the feed's concentration")
            .within(0, 1e6)
            .optional();
    private static final Setting SALT_PRICE = Setting.number(
                    "salt_price", "USD/t", "What the salt sells for; negative if its disposal costs money")
            .optional();
    private static final Setting SALT_CAP = Setting.number("salt_cap", "t/d", "The most salt that the market takes")
            .atLeast(0)
            .optional();
    private static final Setting MAX_SOLIDS = Setting.number("max_solids", "t/m3", "The most salt per volume of brine")
            .within(0.001, 10)
            .optional();
    private static final Setting CAPITAL = Setting.number("capital", "USD/(m3/d)", "Installed cost, by the feed")
            .atLeast(0)
            .optional();
    private static final Setting POWER = Setting.number("power", "kWh/m3", "Electric power per volume of feed")
            .atLeast(0)
            .optional();
    private static final Setting HEAT = Setting.number("heat", "kWh/m3", "Heat per volume of feed")
            .atLeast(0)
            .optional();

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "salt-process",
                    "Makes any one salt, from its formula, solubility, reagents and water split",
                    "Hybrid RO/NF/salt thesis, eqs 15-21; holds as far as the solubility given does")
            .withInlet("feed", Role.FILTERED, Role.BRINE, Role.SOFTENED)
            .withOutlet("recovered", Role.DISTILLATE)
            .withOutlet("brine", Role.BRINE)
            .withSettings(
                    SALT,
                    SaltRecipe.FORMULA,
                    SaltRecipe.MOLAR_MASS,
                    SaltRecipe.MASS_FRACTIONS,
                    SaltRecipe.SOLUBILITY,
                    WATER_RECOVERED,
                    WATER_LOST,
                    RECOVERED_QUALITY,
                    LOST_QUALITY,
                    Reagent.REAGENTS,
                    SALT_PRICE,
                    SALT_CAP,
                    MAX_SOLIDS,
                    CAPITAL,
                    POWER,
                    HEAT);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        StreamExpr feed = unit.inlet("feed");
        List<Reagent> reagents = Reagent.all(unit.settings(), unit.medium());
        SaltBalance balance = new SaltBalance(unit, feed);
        drawWater(unit, balance);
        Expr salt = react(unit, balance, reagents);
        balance.finish("brine");

        if (unit.settings().has(MAX_SOLIDS)) {
            Expr solidsKgPerM3 = salt.over(balance.water()).times(SaltBalance.KG_PER_M3);
            unit.atMost(
                    "salt per volume of brine", solidsKgPerM3, unit.settings().number(MAX_SOLIDS), TONNES_PER_M3);
        }
        sell(unit, feed.flow().times(salt));
        for (Reagent reagent : reagents) {
            Expr kgPerS = feed.flow().times(reagent.kgPerKgFeed().plus(salt.times(reagent.kgPerKgSalt())));
            Ledger ledger = unit.quantity(reagent.resultName(), Tag.REAGENT, kgPerS);
            reagent.usdPerKg().ifPresent(price -> ledger.operating(reagent.name(), kgPerS.times(price)));
        }
        size(unit, feed.volumeFlow());
    }

    private static void drawWater(UnitModel unit, SaltBalance balance) {
        Settings settings = unit.settings();
        Expr recovered = settings.number(WATER_RECOVERED);
        Expr lost = settings.number(WATER_LOST);
        Expr drawn = recovered.plus(lost);
        if (drawn.isConstant()) {
            if (drawn.value() > MOST_WATER_DRAWN + 1e-12) {
                throw settings.refuse(WATER_LOST, "water_recovered and water_lost must leave at least 1 % as brine");
            }
        } else if (!recovered.equals(Expr.ZERO) && !lost.equals(Expr.ZERO)) {
            unit.atMost("share of water drawn off", drawn, Expr.of(MOST_WATER_DRAWN), Measure.NONE);
            // Past that limit some brine must remain, or its concentrations would be infinite.
            lost = lost.min(Expr.of((1 + MOST_WATER_DRAWN) / 2).minus(recovered));
        }
        unit.outlet("recovered", balance.recover(recovered, settings.perSpecies(RECOVERED_QUALITY)));
        balance.lose(lost, settings.perSpecies(LOST_QUALITY));
    }

    /** Doses the reagents and takes out the salt, which it returns in kg per kg of feed. */
    private static Expr react(UnitModel unit, SaltBalance balance, List<Reagent> reagents) {
        double[] suppliedPerSalt = new double[unit.medium().size()];
        for (Reagent reagent : reagents) {
            for (int i = 0; i < suppliedPerSalt.length; i++) {
                double share = reagent.composition().get(i);
                if (share > 0) {
                    balance.add(i, reagent.kgPerKgFeed().times(share));
                    suppliedPerSalt[i] += reagent.kgPerKgSalt() * share;
                }
            }
        }

        // A reagent that follows the salt goes into it first. An ion that it supplies in full cannot run short.
        List<SaltIon> fromWater = new ArrayList<>();
        for (SaltIon ion : SaltRecipe.ions(unit.settings(), unit.medium())) {
            double shortfall = ion.kgPerKgSalt() - suppliedPerSalt[ion.species()];
            suppliedPerSalt[ion.species()] = Math.max(0, -shortfall);
            if (shortfall > SaltRecipe.ROUNDING * ion.kgPerKgSalt()) {
                fromWater.add(new SaltIon(ion.species(), shortfall, ion.saturationKgPerKgWater()));
            }
        }
        if (fromWater.isEmpty()) {
            throw unit.settings()
                    .refuse(Reagent.REAGENTS, "the reagents supply every ion of the salt, so nothing limits it");
        }

        Expr salt = balance.excessSalt(fromWater).positivePart();
        balance.precipitate(fromWater, salt);
        for (int i = 0; i < suppliedPerSalt.length; i++) {
            if (suppliedPerSalt[i] > 0) {
                balance.add(i, salt.times(suppliedPerSalt[i]));
            }
        }
        return salt;
    }

    private static void sell(UnitModel unit, Expr saltKgPerS) {
        Settings settings = unit.settings();
        Ledger ledger = unit.quantity("salt_made", Tag.SALT, saltKgPerS);
        if (settings.has(SALT_PRICE)) {
            ledger.revenue(settings.text(SALT) + " sales", saltKgPerS.times(settings.number(SALT_PRICE)));
        }
        if (settings.has(SALT_CAP)) {
            unit.atMost(settings.text(SALT) + " sold", saltKgPerS, settings.number(SALT_CAP), TONNES_PER_DAY);
        }
        unit.unpriced("drying the salts");
    }

    private static void size(UnitModel unit, Expr feedM3PerS) {
        Settings settings = unit.settings();
        if (settings.has(POWER)) {
            unit.quantity("power_drawn", Tag.POWER, feedM3PerS.times(settings.number(POWER)));
        }
        if (settings.has(HEAT)) {
            unit.quantity("heat_drawn", Tag.HEAT, feedM3PerS.times(settings.number(HEAT)));
        }
        Ledger ledger = unit.quantity("capacity", Tag.CAPACITY, feedM3PerS);
        if (settings.has(CAPITAL)) {
            ledger.capital("equipment", feedM3PerS.times(settings.number(CAPITAL)));
        }
    }
}
