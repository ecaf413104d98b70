package org.saltern.internal.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.result.Relation;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.Speciation;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** The pH and the saturation indices of a stream as expressions, for limits and constraints. */
public final class StreamChemistry {
    public static final String PH = "pH";
    /** With a mineral's name after it, the property that is its saturation index. */
    public static final String INDEX = "si_";

    /** The index of a mineral whose ions are missing. */
    private static final double LOWEST_INDEX = -30;
    /** In mol/kg; about what a saturated bittern holds. */
    private static final double MOST_SOLUTES = 20;

    private StreamChemistry() {}

    public static boolean isProperty(String name) {
        return name.equals(PH) || name.startsWith(INDEX);
    }

    public static List<Limit> limits(String owner, String port, StreamExpr stream, Map<String, Double> highestIndices) {
        List<String> minerals = List.copyOf(highestIndices.keySet());
        if (minerals.isEmpty()) {
            return List.of();
        }
        List<Expr> indices = properties(
                owner, stream, minerals.stream().map(mineral -> INDEX + mineral).toList());
        List<Limit> limits = new ArrayList<>();
        highestIndices.forEach((mineral, highest) -> limits.add(new Limit(
                owner,
                (port + " " + mineral + " saturation index").strip(),
                Relation.AT_MOST,
                indices.get(limits.size()),
                Expr.of(highest),
                Measure.NONE,
                true)));
        return limits;
    }

    /** All from one speciation. */
    public static List<Expr> properties(String owner, StreamExpr stream, List<String> names) {
        Medium medium = stream.medium();
        List<Expr> inputs = new ArrayList<>();
        for (int i = 0; i < medium.size(); i++) {
            inputs.add(stream.fraction(i).over(stream.waterFraction().max(1e-3)));
        }
        inputs.add(stream.temperature());
        return Expr.call(
                (values, outputs) -> {
                    try {
                        fill(medium, values, names, outputs);
                        return Optional.empty();
                    } catch (ArithmeticException unsolved) {
                        return Optional.of(owner + ": " + unsolved.getMessage());
                    }
                },
                inputs,
                names.size());
    }

    /**
     * A search passes through waters stronger than any real one, where a fitted index may fall again. Such a water is
     * judged diluted, and its indices are raised by the dilution.
     */
    private static void fill(Medium medium, double[] values, List<String> names, double[] outputs) {
        Composition water = composition(medium, values, 1);
        double solutes = 0;
        double ionicStrength = 0;
        for (Map.Entry<Species, Double> one : water.molalities().entrySet()) {
            solutes += one.getValue();
            int charge = one.getKey().charge();
            ionicStrength += one.getValue() * charge * charge / 2;
        }
        double dilution = Math.max(1, Math.max(solutes, ionicStrength) / MOST_SOLUTES);
        Speciation found =
                medium.chemistry().orElseThrow().speciate(dilution > 1 ? composition(medium, values, dilution) : water);
        Map<String, Double> indices = found.saturationIndices();
        for (int k = 0; k < outputs.length; k++) {
            String name = names.get(k);
            outputs[k] = name.equals(PH)
                    ? found.pH()
                    : Math.max(LOWEST_INDEX, indices.getOrDefault(name.substring(INDEX.length()), LOWEST_INDEX))
                            + 2 * Math.log10(dilution);
        }
    }

    private static Composition composition(Medium medium, double[] values, double dilution) {
        Map<Species, Double> kgPerKgWater = new LinkedHashMap<>();
        for (int i = 0; i < medium.size(); i++) {
            kgPerKgWater.put(medium.species().get(i), Math.max(0, values[i]) / dilution);
        }
        return Composition.ofMasses(kgPerKgWater, values[medium.size()]);
    }
}
