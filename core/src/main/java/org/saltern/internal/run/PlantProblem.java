package org.saltern.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.internal.build.DryRun;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.LayoutModel;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.PlantView;
import org.saltern.internal.plant.SlotSymmetry;
import org.saltern.internal.program.CompiledNetwork;
import org.saltern.internal.program.PlantFormulations;
import org.saltern.lp.LpSolver;
import org.saltern.proof.CaseView;
import org.saltern.proof.Formulations;
import org.saltern.quantity.Measure;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;
import org.saltern.solve.UnitDraft;

/** A plant as solvers see it. */
public final class PlantProblem implements Problem {
    private final Plant plant;
    private final SlotSymmetry twins;
    private final Consumer<UnitDraft> writer;

    private final Optional<NetworkModel> network;
    private final Optional<LpSolver> lpSolver;
    private final Optional<Function<Design, OptionalDouble>> check;

    /** With no check beyond the model's own limits. */
    public PlantProblem(Plant plant, Optional<LpSolver> lpSolver) {
        this(
                plant,
                new SlotSymmetry(plant),
                UnitBuilder.OWN_MODEL,
                CompiledNetwork.of(plant),
                lpSolver,
                Optional.empty());
    }

    /** The check is given designs in their canonical form. */
    public PlantProblem(Plant plant, Optional<LpSolver> lpSolver, Function<Design, OptionalDouble> check) {
        this(
                plant,
                new SlotSymmetry(plant),
                UnitBuilder.OWN_MODEL,
                CompiledNetwork.of(plant),
                lpSolver,
                Optional.of(check));
    }

    private PlantProblem(
            Plant plant,
            SlotSymmetry twins,
            Consumer<UnitDraft> writer,
            Optional<NetworkModel> network,
            Optional<LpSolver> lpSolver,
            Optional<Function<Design, OptionalDouble>> check) {
        this.check = check;
        this.network = network;
        this.lpSolver = lpSolver;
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
        return new PlantProblem(plant, twins, otherWriter, Optional.empty(), lpSolver, check);
    }

    @Override
    public boolean hasProcedures() {
        DryRun rehearsal = new DryRun(
                plant.medium(),
                plant.ambientPa(),
                plant.costing(),
                plant.structure().decisions());
        return IntStream.range(0, plant.units().size())
                .anyMatch(i -> !rehearsal.unit(i, plant.units().get(i)).calls().isEmpty());
    }

    @Override
    public Design canonical(Design design) {
        return twins.canonical(design);
    }

    @Override
    public Optional<NetworkModel> network() {
        return network;
    }

    @Override
    public OptionalDouble checkedObjective(Design design) {
        return check.map(fresh -> fresh.apply(canonical(design))).orElseGet(() -> objective(design));
    }

    @Override
    public LpSolver lpSolver() {
        return lpSolver.orElseThrow(() -> new IllegalStateException(
                "There is no back end for linear programs; " + Artifacts.add(Artifacts.SOLVERS)));
    }

    @Override
    public CaseView view() {
        return new PlantView(plant).view();
    }

    @Override
    public Formulations formulations() {
        return new PlantFormulations(plant, twins);
    }
}
