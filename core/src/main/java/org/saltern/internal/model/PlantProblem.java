package org.saltern.internal.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;
import org.saltern.solve.UnitDraft;

/** A plant as solvers see it. */
public final class PlantProblem implements Problem {
    private final Plant plant;
    private final Twins twins;
    private final Consumer<UnitDraft> writer;

    public PlantProblem(Plant plant) {
        this(plant, new Twins(plant), UnitSheet.OWN_MODEL);
    }

    private PlantProblem(Plant plant, Twins twins, Consumer<UnitDraft> writer) {
        this.plant = plant;
        this.twins = twins;
        this.writer = writer;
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
    public Model model(Design design, Supplier<List<Expr>> watched) {
        return new LayoutModel(Flowsheet.of(plant, design, writer), watched.get());
    }

    @Override
    public Problem withUnitsWrittenBy(Consumer<UnitDraft> otherWriter) {
        return new PlantProblem(plant, twins, otherWriter);
    }

    @Override
    public Design canonical(Design design) {
        return twins.canonical(design);
    }
}
