package org.saltern.membranes.internal.ed;

import static org.saltern.membranes.internal.common.Measures.MOL_PER_L;
import static org.saltern.setting.Provenance.assumed;

import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.Species;

/**
 * The equivalent conductance of a water at 25 C: a constant, or the Debye-Huckel-Onsager limiting law (Abass et al.
 * 2015, eq 22, extended to unequal charges). For NaCl the law is 8 % low at an ionic strength of 0.1 mol/L.
 */
final class Conductance {
    private static final String AUTO = "auto";
    private static final String CONSTANT = "constant";
    private static final String PER_EQUIVALENT = "S cm2/mol";
    private static final Measure SHOWN_IN = Measure.of(PER_EQUIVALENT);

    /** Onsager's coefficients for a 1:1 salt in water at 25 C, per root of mol/L; the first is in S m2/eq. */
    private static final double ELECTROPHORESIS = 60.58e-4;

    private static final double RELAXATION = 0.2293;

    /** In S m2/eq. Only ions of three or more charges take the law this low. */
    private static final double FLOOR = 1e-3;

    /** In mol/L. It keeps the slope of the root finite in pure water. */
    private static final double TRACE = 1e-12;

    static final Setting LAW = Setting.choice(
                    "conductance_law",
                    "With auto, constant for one salt and onsager for several",
                    AUTO,
                    CONSTANT,
                    "onsager")
            .byDefault(AUTO, assumed("as Abass et al. 2015 treat their cases"));
    static final Setting VALUE = Setting.number(
                    "conductance", PER_EQUIVALENT, "Of the constant law, per mole of charge")
            .within(1, 1000)
            .byDefault(105, EdChannel.AFTER_LEE);
    static final Setting LIMITING = Setting.perSpecies(
                    "limiting_conductance", PER_EQUIVALENT, "Of an ion at infinite dilution, per mole of charge")
            .within(1, 400)
            .byDefault(
                    Value.table(
                            "Na", 50.08, "Cl", 76.31, "Mg", 53.0, "Ca", 59.47, "K", 73.48, "SO4", 80.0, "HCO3", 44.5,
                            "CO3", 69.3, "Sr", 59.4, "Ba", 63.6, "Li", 38.66, "NH4", 73.5, "Br", 78.1, "F", 55.4, "NO3",
                            71.42),
                    assumed("the usual handbook values at 25 C, not checked against a printed table"));
    static final Setting HELD_ABOVE = Setting.number(
                    "onsager_ceiling", "mol/L", "Above this ionic strength the conductance falls no further")
            .within(0.001, 1)
            .byDefault(0.2, assumed("the limiting law would reach zero in brines; this holds NaCl at 86 S cm2/mol"));

    private Conductance() {}

    /** In S m2/eq. */
    static Expr of(UnitModel unit, Electrolyte water) {
        Settings settings = unit.settings();
        String law = settings.text(LAW);
        Expr conductance = law.equals(CONSTANT) || (law.equals(AUTO) && water.isOneSalt())
                ? settings.number(VALUE)
                : onsager(settings, water);
        String strength = "the feed's ionic strength (the conductance is that of a dilute water)";
        unit.validWithin(strength, water.ionicStrength(), 0, MOL_PER_L.toSi(0.1), MOL_PER_L);
        unit.result("ionic_strength", water.ionicStrength(), MOL_PER_L);
        unit.result("feed_conductance", conductance, SHOWN_IN);
        return conductance;
    }

    private static Expr onsager(Settings settings, Electrolyte water) {
        Expr root = water.ionicStrength()
                .min(settings.number(HELD_ABOVE))
                .over(MOL_PER_L.factor())
                .plus(TRACE)
                .pow(0.5);
        Map<String, Expr> limiting = settings.perSpecies(LIMITING);
        return water.mean(salt -> {
                    Expr cation = limiting(salt.cation(), limiting, settings);
                    Expr anion = limiting(salt.anion(), limiting, settings);
                    return cation.plus(anion).minus(slope(salt, cation, anion).times(root));
                })
                .max(FLOOR);
    }

    private static Expr slope(Salt salt, Expr cation, Expr anion) {
        double zc = salt.cationCharge();
        double za = salt.anionCharge();
        Expr both = cation.plus(anion);
        Expr q = both.over(cation.times(za).plus(anion.times(zc))).times(zc * za / (zc + za));
        return both.times(q.over(q.sqrt().plus(1)))
                .times(RELAXATION * zc * za / (1 - Math.sqrt(0.5)))
                .plus(ELECTROPHORESIS * (zc + za) / 2);
    }

    private static Expr limiting(Species ion, Map<String, Expr> data, Settings settings) {
        Expr value = data.get(ion.name());
        if (value == null) {
            throw settings.refuse(
                    LIMITING,
                    "the stack has no " + LIMITING.name() + " for " + ion.name() + "; give it, as in " + LIMITING.name()
                            + ": {" + ion.name() + ": 70 " + PER_EQUIVALENT + "}");
        }
        return value;
    }
}
