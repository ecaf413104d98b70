package org.saltern.membranes.internal.dspm;

import static org.saltern.setting.Provenance.inferred;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.water.Species;

/** The radius and diffusivity of each species, as settings. */
final class SoluteData {
    private record Row(String species, double radiusNm, double diffusivityM2PerS) {}

    private static final List<Row> BUILT_IN = List.of(
            new Row("Na", 0.184, 1.33e-9),
            new Row("Cl", 0.121, 2.03e-9),
            new Row("Mg", 0.347, 0.706e-9),
            new Row("Ca", 0.309, 0.792e-9),
            new Row("SO4", 0.230, 1.06e-9),
            new Row("K", 0.125, 1.96e-9),
            new Row("HCO3", 0.208, 1.18e-9),
            new Row("CO3", 0.257, 0.955e-9),
            new Row("Sr", 0.309, 0.794e-9),
            new Row("Ba", 0.289, 0.848e-9),
            new Row("Li", 0.238, 1.03e-9),
            new Row("NH4", 0.124, 1.98e-9),
            new Row("Br", 0.117, 2.09e-9),
            new Row("F", 0.168, 1.46e-9),
            new Row("NO3", 0.129, 1.9e-9),
            new Row("B", 0.223, 1.1e-9),
            new Row("SiO2", 0.223, 1.1e-9),
            new Row("CO2", 0.128, 1.92e-9),
            new Row("OH", 0.047, 5.27e-9),
            new Row("H", 0.026, 9.31e-9));

    static final Setting RADIUS = Setting.perSpecies("stokes_radius", "nm", "Stokes radius of each solute")
            .within(0.01, 100)
            .fixed()
            .byDefault(
                    table(Row::radiusNm),
                    inferred("Na, Cl, Mg, Ca and SO4 as in WaterTAP; the others from their diffusivities by the"
                            + " Stokes-Einstein law"));
    static final Setting DIFFUSIVITY = Setting.perSpecies(
                    "diffusivity", "m2/s", "Diffusivity of each solute at infinite dilution")
            .within(1e-12, 1e-8)
            .fixed()
            .byDefault(
                    table(Row::diffusivityM2PerS),
                    inferred(
                            "Na, Cl, Mg, Ca and SO4 as in WaterTAP; NH4, F and NO3 are assumed, as usual values at 25 C;"
                                    + " the others from PHREEQC's pitzer.dat, with B as boric acid and SiO2 as silicic acid"));

    private SoluteData() {}

    private static Value table(ToDoubleFunction<Row> column) {
        Value.Table table = Value.table();
        for (Row row : BUILT_IN) {
            table = table.with(row.species(), Value.of(column.applyAsDouble(row)));
        }
        return table;
    }

    /** Refuses a species that lacks data. */
    static List<Solute> of(List<Species> species, Settings settings) {
        Map<String, Expr> radii = settings.perSpecies(RADIUS);
        Map<String, Expr> diffusivities = settings.perSpecies(DIFFUSIVITY);
        return species.stream()
                .map(one -> new Solute(
                        one.name(),
                        charge(one, settings),
                        entry(one, radii, settings, RADIUS, "0.2 nm"),
                        entry(one, diffusivities, settings, DIFFUSIVITY, "1.2e-9 m2/s")))
                .toList();
    }

    private static int charge(Species species, Settings settings) {
        if (species.charge() != 0 && species.molarMassKgPerMol().isEmpty()) {
            throw settings.refuse(RADIUS, species.name() + " is an ion, so it needs a molar_mass under species");
        }
        return species.charge();
    }

    private static double entry(
            Species species, Map<String, Expr> entries, Settings settings, Setting setting, String example) {
        String name = species.name();
        Expr entry = entries.get(name);
        if (entry == null) {
            throw settings.refuse(
                    setting,
                    name.equals(Species.TDS)
                            ? "TDS has no " + setting.name() + ", and the pore model works ion by ion; list the"
                                    + " water's ions in place of TDS"
                            : "there is no " + setting.name() + " for " + name + "; give one, as in " + setting.name()
                                    + ": {" + name + ": " + example + "}");
        }
        return entry.value();
    }

    /** Says which solute does not fit the pore, if one does not. */
    static Optional<String> tooLarge(List<Solute> solutes, double poreRadiusM) {
        return solutes.stream()
                .filter(solute -> !Hindrance.fits(solute.stokesRadiusM(), poreRadiusM))
                .findFirst()
                .map(solute -> solute.name() + " is too large for the pore: its Stokes radius is "
                        + shown(solute.stokesRadiusM()) + ", and the model holds up to " + Hindrance.LARGEST_RATIO
                        + " of the pore radius of " + shown(poreRadiusM));
    }

    private static String shown(double metres) {
        return Quantity.ofSi(metres, Measure.of("nm")).rounded(4);
    }
}
