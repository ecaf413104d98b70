package org.saltern.internal.model;

import org.saltern.quantity.Measure;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;

/** A plant as solvers see it. */
public record PlantProblem(Plant plant) implements Problem {
    @Override
    public Superstructure superstructure() {
        return plant.structure();
    }

    @Override
    public Measure objectiveUnit() {
        return plant.objective().goal().unit();
    }

    @Override
    public Model model(Design design) {
        return new LayoutModel(Flowsheet.of(plant, design));
    }
}
