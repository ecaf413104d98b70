package org.saltern.runner.internal.figures;

import java.util.Comparator;
import java.util.List;
import org.saltern.quantity.Dimension;
import org.saltern.result.LimitResult;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;
import org.saltern.water.Species;
import org.saltern.water.WaterStream;

/**
 * The concentration that outputs show for each stream: TDS, or all solutes in a plant that has only such as COD.
 *
 * @param byVolume whether concentrations are shown in mg/L and not in ppm. It follows the limits on the product: a
 *     litre of it weighs less than a kilogram, so a water that meets 450 mg/L has 451 ppm
 */
public record Salinity(boolean isTds, boolean byVolume) {
    public static Salinity of(PlantResult plant) {
        List<PipeResult> pipes = plant.streams();
        boolean isTds = pipes.stream().anyMatch(pipe -> pipe.tds() > 0)
                || pipes.stream().allMatch(pipe -> pipe.water().fractions().isEmpty());
        Comparator<LimitResult> tdsFirst =
                Comparator.comparing(limit -> !limit.name().equals(Species.TDS));
        boolean byVolume = plant.sinks().stream()
                .sorted(Comparator.comparing(sink -> !sink.role().equals("product")))
                .flatMap(sink -> Limits.onComposition(plant, sink).stream().sorted(tdsFirst))
                .limit(1)
                .anyMatch(limit -> limit.limit().unit().dimension().length() == Dimension.DENSITY.length());
        return new Salinity(isTds, byVolume);
    }

    public String name() {
        return isTds ? "TDS" : "Solutes";
    }

    public String unit() {
        return byVolume ? "mg/L" : "ppm";
    }

    /** In {@link #unit}. */
    public double of(PipeResult pipe) {
        return shown(isTds ? pipe.tds() : solutes(pipe.water()), pipe.water(), pipe.volumeFlowM3PerS());
    }

    /** In {@link #unit}. */
    public double of(TerminalResult terminal) {
        return shown(isTds ? terminal.tds() : solutes(terminal.water()), terminal.water(), terminal.volumeFlowM3PerS());
    }

    /** Of one species in a water with this volume flow, in {@link #unit}. */
    public double of(String species, WaterStream water, double m3PerS) {
        return shown(water.fraction(species), water, m3PerS);
    }

    private double shown(double fraction, WaterStream water, double m3PerS) {
        return byVolume && m3PerS > 0 ? 1e3 * fraction * water.flowKgPerS() / m3PerS : 1e6 * fraction;
    }

    private static double solutes(WaterStream water) {
        return Numbers.sum(water.fractions().values(), Double::doubleValue);
    }
}
