package org.saltern.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.saltern.expr.Expr;
import org.saltern.internal.build.PlantFeatures;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.LayoutModel;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SlotSymmetry;
import org.saltern.internal.program.CompiledNetwork;
import org.saltern.internal.program.PlantFormulations;
import org.saltern.lp.LpSolver;
import org.saltern.proof.CaseView;
import org.saltern.proof.Formulations;
import org.saltern.quantity.Measure;
import org.saltern.solve.Design;
import org.saltern.solve.Feature;
import org.saltern.solve.Model;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;
import org.saltern.solve.UnitDraft;

/**
 * A plant as solvers see it.
 *
 * @param check is given designs in their canonical form
 */
record PlantProblem(
        Plant plant,
        PlantFeatures features,
        SlotSymmetry symmetry,
        Consumer<UnitDraft> writer,
        Optional<NetworkModel> network,
        Optional<LpSolver> backEnd,
        Function<Design, OptionalDouble> check)
        implements Problem {
    static PlantProblem of(Plant plant, Optional<LpSolver> backEnd, Function<Design, OptionalDouble> check) {
        PlantFeatures features = new PlantFeatures(plant);
        Optional<NetworkModel> network = features.beyond(NetworkModel.FEATURES).isEmpty()
                ? Optional.of(new CompiledNetwork(plant))
                : Optional.empty();
        return new PlantProblem(
                plant, features, new SlotSymmetry(plant), UnitBuilder.OWN_MODEL, network, backEnd, check);
    }

    /** Why a method that covers these features must decline the case; empty if it need not. */
    Optional<String> declinedBy(String method, Set<Feature> covered) {
        return features.beyond(covered).map(others -> method + " does not cover " + others);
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
        return new PlantProblem(plant, features, symmetry, otherWriter, Optional.empty(), backEnd, check);
    }

    @Override
    public boolean hasProcedures() {
        return features.has(Feature.PROCEDURE);
    }

    @Override
    public Design canonical(Design design) {
        return symmetry.canonical(design);
    }

    @Override
    public OptionalDouble checkedObjective(Design design) {
        return check.apply(canonical(design));
    }

    @Override
    public LpSolver lpSolver() {
        return backEnd.orElseThrow(() -> new IllegalStateException(
                "There is no back end for linear programs; " + Artifacts.add(Artifacts.SOLVERS)));
    }

    @Override
    public CaseView view() {
        return new PlantView(plant).view();
    }

    @Override
    public Formulations formulations() {
        return new PlantFormulations(plant, features, symmetry);
    }
}
