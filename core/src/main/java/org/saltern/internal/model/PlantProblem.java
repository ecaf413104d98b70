package org.saltern.internal.model;

import org.saltern.quantity.Measure;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;

/** A plant as solvers see it. */
public final class PlantProblem implements Problem {
    private final Plant plant;
    private final Twins twins;

    public PlantProblem(Plant plant) {
        this.plant = plant;
        twins = new Twins(plant);
    }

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

    @Override
    public Design canonical(Design design) {
        return twins.canonical(design);
    }
}
