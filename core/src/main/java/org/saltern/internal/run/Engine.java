package org.saltern.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.Catalog;
import org.saltern.input.Case;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.internal.build.PlantFeatures;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.internal.plant.FreeChoices;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SlotSymmetry;
import org.saltern.internal.plugin.Plugins;
import org.saltern.internal.program.PlantFormulations;
import org.saltern.internal.read.CaseReader;
import org.saltern.internal.read.document.Findings;
import org.saltern.internal.run.DesignCheck.Checked;
import org.saltern.internal.simulate.Multipliers;
import org.saltern.internal.simulate.PlantSize;
import org.saltern.internal.simulate.Simulation;
import org.saltern.lp.LpSolver;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.Formulation;
import org.saltern.proof.Formulations;
import org.saltern.proof.ModelFormat;
import org.saltern.result.CaseSummary;
import org.saltern.result.MetamodelReport;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.Design;
import org.saltern.solve.Feature;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;
import org.saltern.solve.Superstructure;
import org.saltern.water.Species;

/** The way from a case to a result: read, solve, write the design, simulate that afresh, and report only its numbers. */
public final class Engine {
    private static final String SIMULATION = "simulation";

    /** What a search adds to a result. */
    private record Search(Multipliers multipliers, List<MetamodelReport> metamodels) {}

    private final Catalog catalog;
    private final List<String> notices;

    public Engine(Plugins plugins) {
        catalog = plugins.catalog();
        notices = plugins.notices();
    }

    public CaseSummary check(Case input) {
        Findings findings = new Findings(notices);
        Plant plant = CaseReader.read(catalog, input, findings);
        Superstructure structure = plant.structure();
        return new CaseSummary(
                input.title(),
                plant.medium().species().stream().map(Species::name).toList(),
                structure.slots().size(),
                (int) IntStream.range(0, structure.pipes().size())
                        .mapToObj(plant::pipeName)
                        .distinct()
                        .count(),
                new FreeChoices(plant).inWords(),
                findings.defaults(),
                Stream.concat(findings.warnings().stream(), PlantSize.advice(plant).stream())
                        .toList());
    }

    public String export(Case input, String formatId) {
        ModelFormat format = named("--format", "format", formatId, catalog.modelFormats(), ModelFormat::id);
        Plant plant = CaseReader.read(catalog, input, new Findings());
        Formulations formulations = new PlantFormulations(plant, new PlantFeatures(plant), new SlotSymmetry(plant));
        formulations.obstacle().ifPresent(why -> {
            throw new InvalidInputException(
                    Origin.of(input.document().origin().source()), "the case cannot be exported: " + why);
        });
        Formulation whole = formulations.whole();
        List<String> notes = List.of(
                "Written by Saltern" + (input.title().isEmpty() ? "." : ": " + input.title()),
                "The objective is in " + plant.objective().goal().unit().symbol() + ".");
        return PluginCalls.call(format, () -> "as the format " + formatId, () -> format.write(whole, notes));
    }

    public Result run(Case input, RunOptions requested) {
        Proof proof = new Proof(catalog.boundingMethods(), requested);
        RunOptions options = proof.options();
        long started = System.nanoTime();
        Findings findings = new Findings(notices);
        Plant plant = CaseReader.read(catalog, input, findings);
        Optional<Solver> asked = options.method().filter(id -> !proof.isNamed()).map(this::solver);
        List<String> warnings = new ArrayList<>(findings.warnings());
        FreeChoices choices = new FreeChoices(plant);
        if (choices.inWords().isEmpty()) {
            options.gap().ifPresent(gap -> warnings.add("there is nothing to decide, and so no bound to prove"));
            Design only = choices.onlyDesign();
            Simulation simulation = Simulation.of(plant, only);
            Checked checked = new Checked(
                    simulation.flowsheet(), new DesignWriter(simulation.flowsheet(), only).write(false), simulation);
            Result.Run run = run(SIMULATION, options, started, 0, false);
            return result(input, Optional.of(checked), warnings, Optional.empty(), findings, run);
        }
        Callbacks callbacks = new Callbacks(options, started);
        RunOptions running = callbacks.forSolvers();
        Optional<LpSolver> backEnd = options.lpSolver()
                .map(this::lpSolver)
                .or(() -> usualLpSolver(warnings))
                .map(chosen -> new StoppableLp(chosen, running.cancellation()));
        DesignCheck check = new DesignCheck(catalog, plant);
        PlantProblem problem = PlantProblem.of(plant, backEnd, check::objective);
        Solver solver = solverFor(problem, asked);
        RunState state = new RunState(problem, running);
        try (state) {
            solve(solver, state, input);
            proof.after(state, problem);
        }
        Solution solution = state.solution();
        callbacks.rethrow();
        warnings.addAll(solution.warnings());
        if (solution.bound().isPresent() && problem.features().has(Feature.CHEMISTRY_LIMIT)) {
            warnings.add("the bound leaves out the limits on scaling and pH, which can only raise the best objective");
        }
        Optional<Design> design = solution.design().map(problem::canonical);
        Optional<Checked> checked = design.map(check::of);
        if (design.isEmpty()) {
            warnings.add(
                    solution.cutShort()
                            ? "the run was cut short before it had a design"
                            : "no design could be evaluated");
        }
        Multipliers multipliers = checked.map(found -> Multipliers.of(found.flowsheet(), design.get()))
                .orElse(Multipliers.NONE);
        Optional<Search> search = Optional.of(new Search(multipliers, solution.metamodels()));
        Result.Run run = run(solver.id(), options, started, solution.localSolves(), solution.cutShort());
        Result result = result(input, checked, warnings, search, findings, run);
        PlantSize.refuseEndless(plant, result);
        return design.isPresent() ? proof.applied(result, state) : result;
    }

    private static boolean has(PlantResult plant, CaseSummary.DefaultInUse used) {
        return Stream.concat(plant.units().stream(), plant.costModels().stream())
                .anyMatch(owner ->
                        owner.name().equals(used.owner()) && owner.type().equals(used.type()));
    }

    private LpSolver lpSolver(String id) {
        LpSolver backEnd = named("--lp", "back end", id, catalog.lpSolvers(), LpSolver::id);
        backEnd.obstacle().ifPresent(why -> {
            throw new InvalidInputException(Origin.of("--lp"), "the back end " + id + " cannot be used: " + why);
        });
        return backEnd;
    }

    private Optional<LpSolver> usualLpSolver(List<String> warnings) {
        for (LpSolver backEnd : catalog.lpSolvers().stream()
                .sorted(Comparator.comparingInt(LpSolver::priority).reversed())
                .toList()) {
            Optional<String> obstacle = backEnd.obstacle();
            if (obstacle.isEmpty()) {
                return Optional.of(backEnd);
            }
            warnings.add("the back end " + backEnd.id() + " was not used: " + obstacle.get());
        }
        return Optional.empty();
    }

    private Solver solverFor(PlantProblem problem, Optional<Solver> asked) {
        Optional<Solver> usual = catalog.solvers().stream()
                .filter(one -> problem.declinedBy(one.id(), one.covers()).isEmpty())
                .max(Comparator.comparingInt(one -> one.priority(problem)));
        asked.flatMap(one -> problem.declinedBy("'" + one.id() + "'", one.covers()))
                .ifPresent(why -> {
                    throw new InvalidInputException(
                            Origin.of("--method"),
                            why + usual.map(one -> "; use '" + one.id() + "'").orElse(""));
                });
        return asked.or(() -> usual)
                .orElseThrow(() -> new IllegalStateException(
                        "The case has decisions, but there is no solver; " + Artifacts.add(Artifacts.SOLVERS)));
    }

    private Solver solver(String id) {
        List<String> ids = Stream.concat(
                        catalog.solvers().stream().map(Solver::id),
                        catalog.boundingMethods().stream().map(BoundingMethod::id))
                .toList();
        return catalog.solvers().get(ids.indexOf(named("--method", "method", id, ids, Function.identity())));
    }

    private static <T> T named(String option, String what, String id, List<T> plugins, Function<T, String> idOf) {
        List<String> ids = plugins.stream().map(idOf).toList();
        if (!ids.contains(id)) {
            throw new InvalidInputException(Origin.of(option), Artifacts.unknown(what, id, ids));
        }
        return plugins.get(ids.indexOf(id));
    }

    private static void solve(Solver solver, RunState state, Case input) {
        try {
            PluginCalls.run(solver, () -> "as the method " + solver.id(), () -> state.perform(solver.phases(state)));
        } catch (InvalidInputException refusal) {
            // A solver does not know where its problem was written.
            Origin file = Origin.of(input.document().origin().source());
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> fault.origin().equals(Origin.CODE) ? new Fault(file, fault.message()) : fault)
                    .toList());
        }
    }

    private static Result result(
            Case input,
            Optional<Checked> checked,
            List<String> earlier,
            Optional<Search> search,
            Findings findings,
            Result.Run run) {
        Multipliers multipliers = search.map(Search::multipliers).orElse(Multipliers.NONE);
        List<String> warnings = new ArrayList<>(earlier);
        Optional<Simulation> simulation = checked.map(Checked::simulation);
        Optional<PlantResult> plant =
                simulation.filter(done -> done.failure().isEmpty()).map(done -> done.result(multipliers));
        simulation.ifPresent(
                done -> warnings.addAll(done.failure().map(List::of).orElseGet(done::warnings)));
        boolean met = plant.filter(DesignCheck::meetsLimits).isPresent();
        Status status = search.isPresent()
                ? (met ? Status.FEASIBLE : Status.NOT_FOUND)
                : (met ? Status.SIMULATED : Status.INFEASIBLE);
        List<CaseSummary.DefaultInUse> defaults = findings.defaults().stream()
                .filter(used -> used.type().isEmpty() || plant.isEmpty() || has(plant.get(), used))
                .toList();
        return new Result(
                input.title(),
                status,
                plant,
                checked.map(Checked::written),
                OptionalDouble.empty(),
                warnings,
                run,
                search.map(Search::metamodels).orElse(List.of()),
                defaults,
                findings.ignored());
    }

    private static Result.Run run(String method, RunOptions options, long started, long localSolves, boolean cutShort) {
        return new Result.Run(
                method, options.seed(), options.threads(), (System.nanoTime() - started) / 1e9, localSolves, cutShort);
    }
}
