package org.saltern.salt.internal.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.water.Medium;
import org.saltern.water.Species;

/** Reads which salt a generic process makes: its ions, from a formula or from mass fractions, and its solubility. */
final class SaltRecipe {
    /** Room for the rounding of printed molar masses and mass fractions. */
    static final double ROUNDING = 2e-3;

    static final Setting FORMULA = Setting.perSpecies(
                    "formula", "", "Moles of each ion in a mole of the salt, such as {Na: 2, SO4: 1}")
            .within(0, 100)
            .fixed()
            .addingSpecies()
            .optional();
    static final Setting MOLAR_MASS = Setting.number(
                    "molar_mass", "g/mol", "Of the salt, if it holds more than the formula's ions: hydroxide, water")
            .within(1, 10_000)
            .fixed()
            .optional();
    static final Setting MASS_FRACTIONS = Setting.perSpecies(
                    "mass_fractions", "", "In place of a formula, each ion's share of the salt's mass")
            .within(0, 1)
            .fixed()
            .addingSpecies()
            .optional();
    static final Setting SOLUBILITY = Setting.number(
                    "solubility", "mmol/L", "Salt left dissolved in the brine; with mass fractions, each of its ions")
            .within(0, 30_000);

    private SaltRecipe() {}

    /** At least one ion, in the order of the medium. */
    static List<SaltIon> ions(Settings settings, Medium medium) {
        boolean byFormula = settings.has(FORMULA);
        if (byFormula == settings.has(MASS_FRACTIONS)) {
            throw settings.refuse(
                    FORMULA, "give the salt either a formula, such as {Ca: 1, SO4: 1}, or mass_fractions");
        }
        if (!byFormula && settings.has(MOLAR_MASS)) {
            throw settings.refuse(MOLAR_MASS, "molar_mass goes with a formula; mass_fractions need none");
        }
        Setting given = byFormula ? FORMULA : MASS_FRACTIONS;
        Map<String, Expr> amounts = settings.perSpecies(given);
        Expr saturationMolPerKg = settings.number(SOLUBILITY).over(SaltBalance.KG_PER_M3);

        List<SaltIon> ions = new ArrayList<>();
        double total = 0;
        for (int i = 0; i < medium.size(); i++) {
            Species species = medium.species().get(i);
            double amount = amounts.getOrDefault(species.name(), Expr.ZERO).value();
            if (amount > 0) {
                double kgPerMol = species.molarMassKgPerMol()
                        .orElseThrow(() -> settings.refuse(
                                given, species.name() + " has no molar mass, so it cannot be an ion of a salt"));
                double mass = byFormula ? amount * kgPerMol : amount;
                ions.add(new SaltIon(i, mass, saturationMolPerKg.times(byFormula ? mass : kgPerMol)));
                total += mass;
            }
        }
        if (ions.isEmpty()) {
            throw settings.refuse(given, "the salt needs at least one ion");
        }
        if (!byFormula) {
            if (total > 1 + ROUNDING) {
                throw settings.refuse(MASS_FRACTIONS, "the mass fractions add up to more than 1");
            }
            return ions;
        }
        double saltKgPerMol = settings.has(MOLAR_MASS) ? settings.constant(MOLAR_MASS) : total;
        if (total > saltKgPerMol * (1 + ROUNDING)) {
            throw settings.refuse(MOLAR_MASS, "the ions of the formula alone weigh more than this molar mass");
        }
        ions.replaceAll(
                ion -> new SaltIon(ion.species(), ion.kgPerKgSalt() / saltKgPerMol, ion.saturationKgPerKgWater()));
        return ions;
    }
}
