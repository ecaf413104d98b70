package org.saltern.membranes.internal.common;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;
import static org.saltern.setting.Provenance.published;
import static org.saltern.water.Constants.GAS_CONSTANT;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The setting {@code osmotic_law}: a unit takes the osmotic pressure from the linear law of its publication, which is
 * the default, or from the case's fluid. Every such linear law is here.
 */
public final class OsmoticLaw {
    /** The rounded psi that the correlations of the Hybrid RO/NF/salt thesis are evaluated with. */
    public static final double PA_PER_PSI = 6894.8;

    /** Under van 't Hoff's law, a solute without a molar mass, such as COD, is so heavy that it does not count. */
    public static final double HEAVY_KG_PER_MOL = 1e9;

    private static final String LINEAR = "linear";
    private static final String FLUID = "fluid";
    /** The osmotic pressure of a mass fraction of about 1e-12. It keeps a ratio defined for pure water. */
    private static final double TRACE_PA = 1e-4;

    private static final Setting TDS_MOLAR_MASS = Setting.number(
                    "tds_molar_mass", "g/mol", "Mean molar mass of the ions in lumped TDS, for the linear law")
            .within(10, 200)
            .byDefault(31.4, inferred("Hybrid RO/NF/salt thesis, Table 4: the mean of typical seawater"));
    private static final Setting PER_TDS = Setting.number(
                    "osmotic_coefficient", "bar/K", "Of the linear law, for a mass fraction of 1")
            .within(0.5, 10)
            .byDefault(2.63, published("Parra Lopez 2019, eq 34, as 2.63e-6 per ppm"));
    private static final Setting PER_CONCENTRATION = Setting.number(
                    "osmotic_coefficient", "bar m3/kg", "Osmotic pressure over the concentration of all species")
            .within(0, 5)
            .byDefault(0.79, assumed("dilute NaCl"));

    /** 1.12 psi for each kelvin and each mol/L, at 298 K. It suits seawater and its brines up to about 100 g/L. */
    public static final OsmoticLaw BY_MOLES = new OsmoticLaw(
            "Linear in the sum of the solutes' moles at 25 C",
            inferred("Hybrid RO/NF/salt thesis, Table 23, with each ion's own molar mass"),
            (settings, water) ->
                    molPerKg(water, settings.number(TDS_MOLAR_MASS)).times(PA_PER_PSI * 1.12 * 298),
            TDS_MOLAR_MASS);
    /** Parra Lopez 2019 uses it for seawater up to 87,000 ppm at 25 C. */
    public static final OsmoticLaw BY_TDS = new OsmoticLaw(
            "Proportional to TDS and temperature",
            published("Parra Lopez 2019, eq 34"),
            (settings, water) -> linearPaPerTds(settings, water).times(water.tds()),
            PER_TDS);
    /** For brackish water at 25 C. */
    public static final OsmoticLaw BY_MASS = new OsmoticLaw(
            "Proportional to the concentration of all species",
            published("Abass et al. 2015, eqs 31-38"),
            (settings, water) -> Expr.sum(water.medium().size(), water::fraction)
                    .times(water.density())
                    .times(settings.number(PER_CONCENTRATION)),
            PER_CONCENTRATION);
    /** For an ideal solution. */
    public static final OsmoticLaw VAN_T_HOFF = new OsmoticLaw(
            "Van 't Hoff's law",
            published("Micari et al. 2019"),
            (settings, water) -> molPerKg(water, Expr.of(HEAVY_KG_PER_MOL))
                    .times(water.density())
                    .times(water.temperature())
                    .times(GAS_CONSTANT));

    private final Setting choice;
    private final BiFunction<Settings, StreamExpr, Expr> linearPa;
    private final List<Setting> coefficients;

    private OsmoticLaw(String linear, Provenance source, BiFunction<Settings, StreamExpr, Expr> pa, Setting... own) {
        choice = Setting.choice("osmotic_law", linear + ", or the fluid's own", LINEAR, FLUID)
                .byDefault(LINEAR, source);
        linearPa = pa;
        coefficients = List.of(own);
    }

    /** What a unit with this law must declare. */
    public Setting[] settings() {
        return Stream.concat(Stream.of(choice), coefficients.stream()).toArray(Setting[]::new);
    }

    public Expr pressurePa(Settings settings, StreamExpr water) {
        return asksFluid(settings) ? water.osmoticPressure() : linearPa.apply(settings, water);
    }

    /** Of the same water with every solute at this multiple of its concentration. */
    public Expr concentratedPa(Settings settings, StreamExpr water, Expr multiple) {
        return asksFluid(settings)
                ? water.withFractions(i -> water.fraction(i).times(multiple)).osmoticPressure()
                : linearPa.apply(settings, water).times(multiple);
    }

    /** The chosen law over the linear one at this water, for a model whose equations need a linear law. */
    public Expr overLinear(Settings settings, StreamExpr water) {
        if (!asksFluid(settings)) {
            return Expr.ONE;
        }
        Expr linear = linearPa.apply(settings, water);
        return water.osmoticPressure().plus(TRACE_PA).over(linear.plus(TRACE_PA));
    }

    /** The osmotic pressure over the mass fraction of dissolved solids, for a unit that declares {@link #BY_TDS}. */
    public static Expr paPerTds(Settings settings, StreamExpr water) {
        return linearPaPerTds(settings, water).times(BY_TDS.overLinear(settings, water));
    }

    /** A case that chooses a real fluid expects its osmotic pressure. */
    public void warnIfOverriding(UnitModel unit) {
        String fluid = unit.medium().fluid().id();
        if (!asksFluid(unit.settings()) && !fluid.equals("ideal")) {
            unit.warn("uses its own linear osmotic law, and not that of the fluid '" + fluid + "'; " + choice.name()
                    + ": " + FLUID + " uses the fluid's");
        }
    }

    /** The dissolved particles in a kg of a stream, where those of lumped TDS have the given molar mass. */
    public static Expr molPerKg(StreamExpr water, Expr tdsKgPerMol) {
        List<Species> species = water.medium().species();
        return Expr.sum(species.size(), i -> {
            OptionalDouble kgPerMol = species.get(i).molarMassKgPerMol();
            if (kgPerMol.isPresent()) {
                return water.fraction(i).over(kgPerMol.getAsDouble());
            }
            return species.get(i).countsAsTds() ? water.fraction(i).over(tdsKgPerMol) : Expr.ZERO;
        });
    }

    private boolean asksFluid(Settings settings) {
        return settings.text(choice).equals(FLUID);
    }

    private static Expr linearPaPerTds(Settings settings, StreamExpr water) {
        return settings.number(PER_TDS).times(water.temperature());
    }
}
