package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.common.ParraLopez.printedIn;
import static org.saltern.setting.Provenance.assumed;

import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.LumpedSalt;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;

/**
 * One spiral-wound RO element: solution-diffusion with film polarisation and a pressure drop (Parra Lopez 2019, eqs
 * 31-54). The defaults are those of a FilmTec SW30HR-380 at 25 C, in vessels fed 1 to 5 kg/s at up to 80 bar.
 */
final class SpiralElement {
    private static final Provenance TABLE_1 = printedIn("Table 1");

    static final Setting AREA = Setting.number("element_area", "m2", "Membrane area of an element")
            .within(0.1, 200)
            .byDefault(35.33, TABLE_1);
    static final Setting WATER_PERMEABILITY = Setting.number(
                    "water_permeability", "kg/(m2 s bar)", "Water flux per net driving pressure, A")
            .within(1e-5, 1e-2)
            .byDefault(2.4e-4, TABLE_1);
    static final Setting SALT_PERMEABILITY = Setting.number(
                    "salt_permeability", "kg/(m2 s)", "Salt flux per difference in mass fraction, B")
            .within(1e-7, 1e-2)
            .byDefault(2e-5, TABLE_1);
    static final Setting DIFFUSIVITY = Setting.number("diffusivity", "m2/s", "Of the salt in water")
            .within(1e-10, 1e-8)
            .byDefault(1.35e-9, TABLE_1);
    static final Setting HYDRAULIC_DIAMETER = Setting.number("hydraulic_diameter", "mm", "Of the feed channel")
            .within(0.1, 10)
            .byDefault(0.935, TABLE_1);
    static final Setting CHANNEL_AREA = Setting.number("channel_area", "m2", "Open cross-section of the feed channel")
            .within(1e-4, 0.2)
            .byDefault(0.0147, TABLE_1);
    static final Setting SPACER = Setting.number("spacer_thickness", "mm", "Of the feed spacer")
            .within(0.1, 5)
            .byDefault(0.711, assumed("a 28 mil spacer; the thesis prints none for RO"));
    static final Setting FRICTION = Setting.number(
                    "friction", "bar", "The drop over an element is this times its mean flow in m3/s to the power 1.7")
            .within(0, 1e7)
            .byDefault(9532.4, printedIn("eq 39"));

    /** An element that would take more than this of its feed is running dry. */
    private static final double MOST_RECOVERY = 0.95;
    /** Keeps a root where friction has used up all the pressure. */
    private static final double LEAST_PRESSURE_PA = 1;

    /** What reaches an element. The pressure is that above the permeate's. */
    record Inflow(Expr kgPerS, Expr tds, Expr pressurePa, Expr osmoticPaPerFraction) {}

    /**
     * An element at one total flux, water and salt together.
     *
     * @param passage the permeate's concentration over the inflow's
     */
    record State(Expr fluxKgPerM2S, Expr recovery, Expr passage, Expr dropPa) {}

    private final UnitModel unit;
    private final Expr areaM2;
    private final Expr waterPermeability;
    private final Expr saltPermeability;
    /** Times the mean flow in kg/s to the power 1.7, the pressure drop in Pa. */
    private final Expr dropFactor;
    /** Times the mean flow in kg/s to the power 0.75, the film's mass-transfer coefficient in kg/(m2 s). */
    private final Expr filmFactor;

    SpiralElement(UnitModel unit, Expr densityKgPerM3) {
        Settings settings = unit.settings();
        this.unit = unit;
        areaM2 = settings.number(AREA);
        waterPermeability = settings.number(WATER_PERMEABILITY);
        saltPermeability = settings.number(SALT_PERMEABILITY);
        dropFactor = settings.number(FRICTION).times(densityKgPerM3.pow(-1.7));

        Expr viscosity = settings.number(LumpedSalt.VISCOSITY);
        Expr massDiffusivity = densityKgPerM3.times(settings.number(DIFFUSIVITY));
        Expr reynoldsPerFlow = settings.number(HYDRAULIC_DIAMETER)
                .over(settings.number(CHANNEL_AREA).times(viscosity));
        Expr schmidt = viscosity.over(massDiffusivity);
        filmFactor = reynoldsPerFlow
                .pow(0.75)
                .times(schmidt.pow(0.33))
                .times(0.04)
                .times(massDiffusivity.over(settings.number(SPACER)));
    }

    Expr areaM2() {
        return areaM2;
    }

    /** The inflow must be positive. Below the osmotic pressure the root is a trickle of salty permeate. */
    State solve(Inflow in) {
        Expr pureWaterFlux = waterPermeability.times(in.pressurePa().max(LEAST_PRESSURE_PA));
        Expr osmoticFlux = waterPermeability.times(in.osmoticPaPerFraction()).times(in.tds());
        // Polarisation takes about a quarter of the flux that the bulk would give.
        Expr start = pureWaterFlux.minus(osmoticFlux).times(0.75).max(saltPermeability);
        // The salt flux is J Cp and the osmotic difference a T J Cp / B, so both are multiples of J times the passage.
        Expr saltTerms = osmoticFlux.over(saltPermeability).minus(in.tds());
        Expr flux = unit.root("flux", Expr.ZERO, pureWaterFlux.times(2), start, trial -> {
            State state = at(in, trial);
            Expr meanPressurePa = in.pressurePa().minus(state.dropPa().over(2)).max(LEAST_PRESSURE_PA);
            return trial.plus(trial.times(state.passage()).times(saltTerms))
                    .minus(waterPermeability.times(meanPressurePa));
        });
        return at(in, flux);
    }

    /** Film theory starts from the concentration at the element's outlet, as in the thesis. */
    private State at(Inflow in, Expr flux) {
        Expr recovery = flux.times(areaM2).over(in.kgPerS()).min(MOST_RECOVERY);
        Expr meanFlow = in.kgPerS().minus(in.kgPerS().times(recovery).over(2));
        // Two square roots cost less than the power 0.75.
        Expr rootOfFlow = meanFlow.sqrt();
        Expr film = filmFactor.times(rootOfFlow.times(rootOfFlow.sqrt()));
        Expr bulkOverWall = flux.over(film).negate().exp();
        Expr passage = saltPermeability.over(
                flux.times(Expr.ONE.minus(recovery)).times(bulkOverWall).plus(saltPermeability));
        return new State(flux, recovery, passage, dropFactor.times(meanFlow.pow(1.7)));
    }
}
