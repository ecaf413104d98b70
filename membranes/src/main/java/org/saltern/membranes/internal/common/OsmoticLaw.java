package org.saltern.membranes.internal.common;

import static org.saltern.setting.Provenance.inferred;

import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The osmotic pressure that a shortcut membrane works against. The law of the hybrid RO/NF/salt thesis (Table 23) is
 * 1.12 psi for each kelvin and each mol/L of solutes, at 298 K. It is linear, so it suits seawater and its brines up
 * to about 100 g/L, at 25 C.
 */
public final class OsmoticLaw {
    /** The rounded psi that the thesis' correlations are evaluated with. */
    public static final double PA_PER_PSI = 6894.8;

    private static final double PA_PER_MOL_PER_KG = PA_PER_PSI * 1.12 * 298;
    private static final String FLUID = "fluid";

    public static final Setting LAW = Setting.choice(
                    "osmotic_law",
                    "Linear in the sum of the solutes' moles at 25 C, or the fluid's own",
                    "linear",
                    FLUID)
            .byDefault("linear", inferred("thesis Table 23, with each ion's own molar mass"));
    public static final Setting TDS_MOLAR_MASS = Setting.number(
                    "tds_molar_mass", "g/mol", "Mean molar mass of the ions in lumped TDS, for the linear law")
            .within(10, 200)
            .byDefault(31.4, inferred("the mean of typical seawater, thesis Table 4"));

    private OsmoticLaw() {}

    /** For a unit that has this choice of law. */
    public static void warnIfOwn(UnitModel unit, Setting law) {
        if (!unit.settings().text(law).equals(FLUID)) {
            warn(unit, "; " + law.name() + ": " + FLUID + " uses the fluid's");
        }
    }

    /** For a unit that has no other law than its own. */
    public static void warnOfOwn(UnitModel unit) {
        warn(unit, "");
    }

    /** A case that chooses a real fluid expects its osmotic pressure. */
    private static void warn(UnitModel unit, String remedy) {
        String fluid = unit.medium().fluid().id();
        if (!fluid.equals("ideal")) {
            unit.warn("uses its own linear osmotic law, and not that of the fluid '" + fluid + "'" + remedy);
        }
    }

    public static Expr pressurePa(Settings settings, StreamExpr stream) {
        Medium medium = stream.medium();
        if (settings.text(LAW).equals(FLUID)) {
            return medium.fluid().osmoticPressurePa(stream);
        }
        Expr molPerKg = Expr.ZERO;
        for (int i = 0; i < medium.size(); i++) {
            Species species = medium.species().get(i);
            if (species.molarMassKgPerMol().isPresent()) {
                molPerKg = molPerKg.plus(
                        stream.fraction(i).over(species.molarMassKgPerMol().getAsDouble()));
            } else if (species.countsAsTds()) {
                molPerKg = molPerKg.plus(stream.fraction(i).over(settings.number(TDS_MOLAR_MASS)));
            }
        }
        return molPerKg.times(PA_PER_MOL_PER_KG);
    }
}
