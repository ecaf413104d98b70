package org.saltern.salt.internal.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.water.Medium;
import org.saltern.water.Species;

/**
 * A chemical that a generic salt process is dosed with.
 *
 * @param kgPerKgFeed the part of the dose that follows the feed
 * @param kgPerKgSalt the part that follows the salt made
 * @param composition by position in the medium, the share of its mass that dissolves as each species
 */
record Reagent(String name, Expr kgPerKgFeed, double kgPerKgSalt, List<Double> composition, Optional<Expr> usdPerKg) {
    private static final Setting DOSE = Setting.number("dose", "ppm", "Mass per mass of feed")
            .within(0, 500_000)
            .optional();
    private static final Setting PER_SALT = Setting.number(
                    "per_salt", "", "Mass per mass of salt made, on top of any dose")
            .within(0, 100)
            .fixed()
            .optional();
    private static final Setting COMPOSITION = Setting.perSpecies(
                    "composition", "", "The share of its mass that dissolves as each species")
            .within(0, 1)
            .fixed()
            .addingSpecies()
            .optional();
    private static final Setting PRICE =
            Setting.number("price", "USD/t", "Its price").atLeast(0).optional();

    static final Setting REAGENTS =
            Setting.namedGroups("reagents", "Chemicals added, by name", DOSE, PER_SALT, COMPOSITION, PRICE);

    static List<Reagent> all(Settings unit, Medium medium) {
        List<Reagent> reagents = new ArrayList<>();
        unit.namedGroups(REAGENTS).forEach((name, settings) -> reagents.add(read(name, settings, medium)));
        return reagents;
    }

    private static Reagent read(String name, Settings settings, Medium medium) {
        if (!settings.has(DOSE) && !settings.has(PER_SALT)) {
            throw settings.refuse(DOSE, "the reagent " + name + " needs a dose, or per_salt to follow the salt made");
        }
        Map<String, Expr> shares = settings.perSpecies(COMPOSITION);
        List<Double> composition = new ArrayList<>();
        double total = 0;
        for (Species species : medium.species()) {
            double share = shares.getOrDefault(species.name(), Expr.ZERO).value();
            composition.add(share);
            total += share;
        }
        if (total > 1 + SaltRecipe.ROUNDING) {
            throw settings.refuse(COMPOSITION, "the composition of " + name + " adds up to more than 1");
        }
        return new Reagent(
                name,
                settings.has(DOSE) ? settings.number(DOSE) : Expr.ZERO,
                settings.has(PER_SALT) ? settings.constant(PER_SALT) : 0,
                composition,
                settings.has(PRICE) ? Optional.of(settings.number(PRICE)) : Optional.empty());
    }

    /** The prefix keeps a name of the user's choosing apart from the unit's other results. */
    String resultName() {
        return "reagent_" + name.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }
}
