package org.saltern.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.saltern.input.AnalysisReader;
import org.saltern.water.SaltScreening;
import org.saltern.water.Speciation;
import org.saltern.water.Species;

/**
 * What there is to say of one water.
 *
 * @param fluid the model whose density converts between litres, kilograms and kilograms of water
 * @param solutes after the charge is balanced, if that was asked for
 * @param speciation empty if no chemistry is installed, or the water is beyond it
 * @param saltValue empty for a water without ions, or if no screening is installed
 * @param unused what an analysis file holds that is not part of the water
 * @param sample which one of an analysis file this is, if the file names or dates it
 */
public record WaterReport(
        String fluid,
        double temperatureK,
        double densityKgPerM3,
        double osmoticPressurePa,
        List<Solute> solutes,
        Charge charge,
        boolean pHWasGiven,
        Optional<Speciation> speciation,
        Optional<SaltScreening.Valuation> saltValue,
        String saltValueSource,
        List<AnalysisReader.Unused> unused,
        List<String> warnings,
        @API(status = API.Status.EXPERIMENTAL) Optional<String> sample) {

    /**
     * One species of the water.
     *
     * @param fraction in kg per kg of the solution
     * @param addedKgPerM3 by balancing the charge; negative if that took some away
     */
    public record Solute(
            Species species, double fraction, double kgPerM3, OptionalDouble molPerKgWater, double addedKgPerM3) {
        /** Negative for an anion. */
        public double equivalentsPerM3() {
            return species.charge() * kgPerM3 / species.molarMassKgPerMol().orElse(1);
        }
    }

    /**
     * The water as it was analysed.
     *
     * @param closedBy {@code none}, {@code add}, {@code scale} or an ion
     */
    public record Charge(double cationEquivalentsPerM3, double anionEquivalentsPerM3, String closedBy) {
        /** Cations less anions, over their sum. */
        public double imbalance() {
            double all = cationEquivalentsPerM3 + anionEquivalentsPerM3;
            return all > 0 ? (cationEquivalentsPerM3 - anionEquivalentsPerM3) / all : 0;
        }
    }

    @API(status = API.Status.EXPERIMENTAL)
    public WaterReport {
        solutes = List.copyOf(solutes);
        unused = List.copyOf(unused);
        warnings = List.copyOf(warnings);
    }

    /** Of a water that is no named sample. */
    public WaterReport(
            String fluid,
            double temperatureK,
            double densityKgPerM3,
            double osmoticPressurePa,
            List<Solute> solutes,
            Charge charge,
            boolean pHWasGiven,
            Optional<Speciation> speciation,
            Optional<SaltScreening.Valuation> saltValue,
            String saltValueSource,
            List<AnalysisReader.Unused> unused,
            List<String> warnings) {
        this(
                fluid,
                temperatureK,
                densityKgPerM3,
                osmoticPressurePa,
                solutes,
                charge,
                pHWasGiven,
                speciation,
                saltValue,
                saltValueSource,
                unused,
                warnings,
                Optional.empty());
    }

    /** All dissolved solids, in kg per kg of the solution. */
    public double tds() {
        return solutes.stream()
                .filter(solute -> solute.species().countsAsTds())
                .mapToDouble(Solute::fraction)
                .sum();
    }

    public double alkalinityEquivalentsPerM3() {
        return -equivalentsPerM3(List.of("HCO3", "CO3", "OH", "H"));
    }

    /** Of calcium and magnesium. */
    public double hardnessEquivalentsPerM3() {
        return equivalentsPerM3(List.of("Ca", "Mg"));
    }

    private double equivalentsPerM3(List<String> names) {
        return solutes.stream()
                .filter(solute -> names.contains(solute.species().name()))
                .mapToDouble(Solute::equivalentsPerM3)
                .sum();
    }
}
