package org.saltern.internal.run;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.saltern.Catalog;
import org.saltern.expr.Evaluator;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.LayoutModel;
import org.saltern.internal.plant.FreeChoices;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.read.CaseReader;
import org.saltern.internal.read.document.Findings;
import org.saltern.internal.simulate.Multipliers;
import org.saltern.internal.simulate.Simulation;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.solve.Design;
import org.saltern.solve.Model;

/** Writes a solver's design as a case, and simulates that from a cold start. For one run, on any thread. */
final class DesignCheck {
    private static final double SAME_OBJECTIVE = 1e-7;

    /** A design as a case of its own, and that case simulated. */
    record Checked(Flowsheet flowsheet, Case written, Simulation simulation) {}

    private record Last(Design design, Checked checked) {}

    private final Catalog catalog;
    private final Plant plant;

    /** The design that a solver asked about last is as a rule the one that it returns. */
    private @Nullable Last last;

    DesignCheck(Catalog catalog, Plant plant) {
        this.catalog = catalog;
        this.plant = plant;
    }

    static boolean meetsLimits(PlantResult result) {
        return result.limits().stream().noneMatch(limit -> limit.state() == LimitResult.State.BROKEN);
    }

    /** Empty if the simulation fails or breaks a limit. */
    synchronized OptionalDouble objective(Design design) {
        Simulation simulation = of(design).simulation();
        return simulation.failure().isEmpty() && meetsLimits(simulation.result(Multipliers.NONE))
                ? OptionalDouble.of(simulation.objective())
                : OptionalDouble.empty();
    }

    synchronized Checked of(Design design) {
        if (last == null || !isSame(last.design(), design)) {
            last = new Last(design, check(design));
        }
        return last.checked();
    }

    private static boolean isSame(Design first, Design second) {
        return first.openPipes().equals(second.openPipes())
                && Arrays.equals(first.shares(), second.shares())
                && Arrays.equals(first.values(), second.values());
    }

    /** Free flows stay free in the written design if its demands lead back to them, so that it follows a change of demand. */
    private Checked check(Design design) {
        Flowsheet flowsheet = Flowsheet.of(plant, design);
        DesignWriter writer = new DesignWriter(flowsheet, design);
        Model model = new LayoutModel(flowsheet);
        Evaluator at = model.tape().evaluator();
        Case sized = writer.write(false);
        Plant sizedPlant = reread(sized);
        if (at.evaluate(model.point(design))
                && new FreeChoices(sizedPlant).inWords().isEmpty()) {
            Simulation simulation = Simulation.of(sizedPlant);
            double objective = at.output(Model.OBJECTIVE);
            if (simulation.failure().isEmpty()
                    && Math.abs(simulation.objective() - objective) <= SAME_OBJECTIVE * Math.abs(objective)) {
                return new Checked(flowsheet, sized, simulation);
            }
        }
        Case fixed = writer.write(true);
        return new Checked(flowsheet, fixed, Simulation.of(reread(fixed)));
    }

    private Plant reread(Case design) {
        try {
            return CaseReader.read(catalog, design, new Findings());
        } catch (InvalidInputException invalid) {
            throw new IllegalStateException(
                    "The solver's design is not a valid case: " + invalid.getMessage(), invalid);
        }
    }
}
