package org.saltern.internal.simulate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.plant.Plant;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.WaterStream;

/** One warning that names the scale which each concentrate of a design can form. */
final class ScalingWarning {
    /** An index up to this is within the error of a chemistry model. */
    private static final double SATURATED = 0.02;

    private ScalingWarning() {}

    /** A mineral that the unit has a limit on is left to that limit. */
    static Optional<String> of(Flowsheet flowsheet, Readings readings) {
        Plant plant = flowsheet.plant();
        Medium medium = plant.medium();
        if (medium.chemistry().isEmpty() || medium.species().stream().allMatch(one -> one.charge() == 0)) {
            return Optional.empty();
        }
        Chemistry chemistry = medium.chemistry().get();
        List<String> found = new ArrayList<>();
        Set<String> omissions = new LinkedHashSet<>();
        for (UnitBuilder model : flowsheet.units()) {
            Plant.Unit unit = plant.units().get(model.index());
            for (UnitDeclaration.Outlet outlet : unit.concentrates()) {
                WaterStream water = readings.of(model.outlet(outlet.name()));
                if (water.flowKgPerS() > 0) {
                    Composition brine = Composition.of(water, medium);
                    String scale = scale(brine, chemistry, unit.highestIndices().keySet());
                    omissions.addAll(chemistry.omissions(brine));
                    if (!scale.isEmpty()) {
                        found.add(unit.name() + "." + outlet.name() + " (" + scale + ")");
                    }
                }
            }
        }
        List<String> clauses = new ArrayList<>();
        if (!found.isEmpty()) {
            clauses.add("scale can form, by these saturation indices: " + String.join(", ", found)
                    + "; max_saturation_index on the unit makes this a limit");
        }
        if (!omissions.isEmpty()) {
            clauses.add("the check for scale is incomplete: " + String.join("; ", omissions));
        }
        return clauses.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", clauses));
    }

    private static String scale(Composition water, Chemistry chemistry, Set<String> limited) {
        Map<String, Double> indices;
        try {
            indices = chemistry.speciate(water).saturationIndices();
        } catch (ArithmeticException unsolved) {
            return "too strong to judge";
        }
        List<String> scale = new ArrayList<>();
        for (String mineral : chemistry.scalants()) {
            double index = indices.getOrDefault(mineral, 0.0);
            if (index > SATURATED && !limited.contains(mineral)) {
                scale.add(mineral + " " + Math.round(100 * index) / 100.0);
            }
        }
        return String.join(", ", scale);
    }
}
