package org.saltern.membranes.internal.dspm;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.M3_PER_H;
import static org.saltern.water.Constants.FARADAY;
import static org.saltern.water.Constants.GAS_CONSTANT;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.saltern.membranes.internal.dspm.Vessel.Station;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.water.Species;

/** The profiles of a solved vessel. It is passed once more, and only when the first profile is asked for. */
final class NfProfiles {
    private static final Measure MOLARITY = Measure.of("mol/m3");
    private static final Measure MASS_CONCENTRATION = Measure.of("mg/L");

    private final List<Species> species;
    private final DspmDe model;
    private final Vessel vessel;
    private List<Station> stations = List.of();

    NfProfiles(List<Species> species, DspmDe model, Vessel vessel) {
        this.species = species;
        this.model = model;
        this.vessel = vessel;
    }

    Profile<Double> alongVessel() {
        Profile<Double> profile = Profile.along("position", Measure.of("m"), each(Station::positionM))
                .with("flow", M3_PER_H, each(Station::flowM3PerS))
                .with("pressure", BAR, each(Station::pressurePa))
                .with("flux", LMH, each(one -> one.point().fluxMPerS()));
        profile = withSolutes(profile, "bulk_", i -> each(one -> one.bulk().get(i)));
        profile = withSolutes(
                profile, "wall_", i -> each(one -> one.point().wall().get(i)));
        return withSolutes(
                profile, "permeate_", i -> each(one -> one.point().permeate().get(i)));
    }

    Profile<Double> alongInletPore() {
        return alongPore(stations().get(0).point());
    }

    Profile<Double> alongOutletPore() {
        return alongPore(stations().get(stations().size() - 1).point());
    }

    private Profile<Double> alongPore(MembranePoint point) {
        List<Double> depths = IntStream.rangeClosed(0, model.cells())
                .mapToObj(node -> model.membrane().thicknessM() * node / model.cells())
                .toList();
        double thermalVolts = GAS_CONSTANT * model.solvent().temperatureK() / FARADAY;
        List<Double> volts =
                point.porePotential().stream().map(one -> one * thermalVolts).toList();
        return withSolutes(
                Profile.along("depth", Measure.of("um"), depths).with("potential", Measure.of("V"), volts),
                "pore_",
                point.pore()::get);
    }

    private Profile<Double> withSolutes(Profile<Double> profile, String prefix, IntFunction<List<Double>> molPerM3) {
        Profile<Double> extended = profile;
        for (int i = 0; i < species.size(); i++) {
            Species one = species.get(i);
            boolean molar = one.molarMassKgPerMol().isPresent();
            double factor = molar ? 1 : NfFeed.kgPerMol(one);
            List<Double> values =
                    molPerM3.apply(i).stream().map(c -> c * factor).toList();
            extended = extended.with(prefix + one.name(), molar ? MOLARITY : MASS_CONCENTRATION, values);
        }
        return extended;
    }

    private List<Double> each(Function<Station, Double> value) {
        return stations().stream().map(value).toList();
    }

    private List<Station> stations() {
        if (stations.isEmpty()) {
            stations = vessel.stations();
        }
        return stations;
    }
}
