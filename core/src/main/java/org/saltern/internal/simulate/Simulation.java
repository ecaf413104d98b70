package org.saltern.internal.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.cost.Tag;
import org.saltern.internal.build.ModelRecord;
import org.saltern.internal.build.PipeWork;
import org.saltern.internal.build.ProcedureCall;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.LayoutModel;
import org.saltern.internal.plant.FreeChoices;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.CostLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Relation;
import org.saltern.result.TerminalResult;
import org.saltern.result.UnitResult;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Superstructure;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** A flowsheet evaluated at one point, with its limits and balances tested. */
public final class Simulation {
    private static final double BALANCE_TOLERANCE = 1e-6;

    private final Flowsheet flowsheet;
    private final Plant plant;
    private final Readings readings;
    private final Optional<String> failure;
    private final List<PipeResult> pipes;
    private final double imbalance;

    public Simulation(Flowsheet flowsheet, double[] point) {
        this.flowsheet = flowsheet;
        plant = flowsheet.plant();
        readings = new Readings(flowsheet, point);
        failure = readings.failure();
        pipes = failure.isEmpty() ? pipes() : List.of();
        imbalance = failure.isEmpty() ? new Balances(flowsheet, readings).largestError() : Double.NaN;
    }

    /** A plain flowsheet, with its free flows sized to its demands. */
    public static Simulation of(Plant plant) {
        return of(plant, new FreeChoices(plant).onlyDesign());
    }

    public static Simulation of(Plant plant, Design design) {
        Flowsheet flowsheet = Flowsheet.of(plant, design);
        Model model = new LayoutModel(flowsheet);
        return new Simulation(flowsheet, new FlowSizer(model).size(model.point(design)));
    }

    public Flowsheet flowsheet() {
        return flowsheet;
    }

    public Readings readings() {
        return readings;
    }

    /** Why there are no numbers, if there are none. */
    public Optional<String> failure() {
        return failure;
    }

    public double imbalance() {
        return imbalance;
    }

    public double objective() {
        return readings.of(flowsheet.objective());
    }

    public PlantResult result(Multipliers multipliers) {
        return new PlantResult(
                new Quantity(objective(), plant.objective().goal().unit()),
                plant.objective().products(),
                flowsheet.units().stream()
                        .map(unit -> unitResult(unit, multipliers))
                        .toList(),
                flowsheet.costModels().stream()
                        .map(model -> unitResult(model, multipliers))
                        .toList(),
                pipes,
                IntStream.range(0, plant.sources().size())
                        .mapToObj(i -> terminal(
                                plant.sources().get(i).name(),
                                plant.sources().get(i).role(),
                                flowsheet.streams().outlet(i)))
                        .toList(),
                IntStream.range(0, plant.sinks().size())
                        .mapToObj(i -> terminal(
                                plant.sinks().get(i).name(),
                                plant.sinks().get(i).role(),
                                flowsheet.streams().inlet(i)))
                        .toList(),
                costs(),
                new EnergyLines(flowsheet.costBook(), readings).of(pipes),
                Stream.of(
                                flowsheet.limits().stream().map(limit -> tested(limit, multipliers)),
                                multipliers.bindingRanges().stream(),
                                negativeStreams())
                        .flatMap(Function.identity())
                        .toList(),
                unpriced(),
                readings.of(flowsheet.costBook().netPower()),
                plant.costing().secondsPerYear(),
                imbalance);
    }

    private UnitResult unitResult(ModelRecord written, Multipliers multipliers) {
        Map<String, Object> settings = new LinkedHashMap<>();
        written.flatSettings().forEach((name, given) -> {
            if (given instanceof SettingValues.Word word) {
                settings.put(name, word.text());
            } else if (given instanceof SettingValues.Flag flag) {
                settings.put(name, flag.on());
            } else if (given instanceof SettingValues.Amount) {
                settings.put(name, readings.of(written.setting(name).orElseThrow()));
            }
        });
        Map<String, Quantity> results = new LinkedHashMap<>();
        written.results().forEach((name, figure) -> results.put(name, readings.of(figure)));
        results.values().removeIf(quantity -> !Double.isFinite(quantity.value()));
        List<String> decided = multipliers.decided().isEmpty()
                ? List.of()
                : settings.keySet().stream()
                        .filter(name ->
                                multipliers.decided().contains(written.given().path() + "." + name))
                        .toList();
        return new UnitResult(
                written.name(),
                written.type(),
                settings,
                decided,
                results,
                written instanceof UnitBuilder unit ? readings.profilesOf(unit) : Map.of());
    }

    /** In the order of the flow. */
    private List<PipeResult> pipes() {
        Superstructure structure = plant.structure();
        Stream<Integer> outlets = Stream.concat(
                IntStream.range(0, plant.sources().size()).boxed(),
                flowsheet.units().stream().flatMap(unit -> structure.units().get(unit.index()).outlets().stream()));
        return outlets.flatMap(outlet ->
                        flowsheet.streams().openPipes(structure.outlets().get(outlet)).stream())
                .filter(pipe -> readings.of(flowsheet.streams().pipe(pipe).flow()) > 0)
                .map(this::pipe)
                .toList();
    }

    private PipeResult pipe(int pipe) {
        Superstructure.Pipe ends = plant.structure().pipes().get(pipe);
        StreamExpr stream = flowsheet.streams().pipe(pipe);
        PipeWork work = Objects.requireNonNull(flowsheet.pipeWork().get(pipe));
        return new PipeResult(
                plant.structure().outlets().get(ends.outlet()).name(),
                plant.structure().inlets().get(ends.inlet()).name(),
                readings.of(stream),
                readings.of(stream.volumeFlow()),
                readings.of(stream.tds()),
                readings.of(stream.flow())
                        / readings.of(flowsheet
                                .streams()
                                .outlet(ends.outlet())
                                .orElseThrow()
                                .flow()),
                readings.of(work.pumpPower()),
                readings.of(work.recoveredPower()));
    }

    private TerminalResult terminal(String name, String role, Optional<StreamExpr> stream) {
        return stream.map(found -> new TerminalResult(
                        name, role, readings.of(found), readings.of(found.volumeFlow()), readings.of(found.tds())))
                .orElseGet(() -> new TerminalResult(
                        name,
                        role,
                        new WaterStream(
                                0,
                                Map.of(),
                                plant.sources().get(0).water().temperature().value(),
                                plant.ambientPa()),
                        0,
                        0));
    }

    private List<CostLine> costs() {
        return flowsheet.costBook().lines().stream()
                .map(line -> new CostLine(
                        line.owner(),
                        line.name(),
                        line.kind(),
                        line.tag(),
                        readings.of(line.usdPerYear()),
                        readings.of(line.investmentUsd())))
                .filter(line -> line.usdPerYear() != 0 || line.investmentUsd() != 0)
                .toList();
    }

    private LimitResult tested(Limit limit, Multipliers multipliers) {
        double value = readings.of(limit.value());
        double bound = readings.of(limit.bound());
        double breach = limit.relation().excess(value, bound) / limit.size(bound);
        LimitResult.State state = breach > Limit.TOLERANCE
                ? LimitResult.State.BROKEN
                : breach >= -Limit.TOLERANCE ? LimitResult.State.BINDING : LimitResult.State.SLACK;
        return new LimitResult(
                limit.owner(),
                limit.name(),
                limit.relation(),
                Quantity.ofSi(value, limit.shownIn()),
                Quantity.ofSi(bound, limit.shownIn()),
                state,
                state == LimitResult.State.BINDING ? multipliers.worth(limit) : OptionalDouble.empty());
    }

    /** No unit has to declare that its outlets cannot be negative: a design in which one is does not pass. */
    public Stream<LimitResult> negativeStreams() {
        List<LimitResult> broken = new ArrayList<>();
        for (int port = 0; port < plant.structure().outlets().size(); port++) {
            String name = plant.structure().outlets().get(port).name();
            flowsheet.streams().outlet(port).map(readings::of).ifPresent(water -> {
                if (water.flowKgPerS() < -Limit.TOLERANCE * plant.typicalFlowKgPerS()) {
                    broken.add(negative(name, "flow", water.flowKgPerS(), "kg/s"));
                }
                water.fractions().forEach((species, fraction) -> {
                    if (fraction < 0 && water.flowKgPerS() > 0) {
                        broken.add(negative(name, species, fraction, "ppm"));
                    }
                });
            });
        }
        return broken.stream();
    }

    private static LimitResult negative(String owner, String name, double si, String unit) {
        return new LimitResult(
                owner,
                name,
                Relation.AT_LEAST,
                Quantity.ofSi(si, Measure.of(unit)),
                Quantity.of(0, unit),
                LimitResult.State.BROKEN,
                OptionalDouble.empty());
    }

    private List<String> unpriced() {
        Set<String> priced = flowsheet.costBook().lines().stream()
                .map(line -> line.owner() + line.tag())
                .collect(Collectors.toSet());
        List<String> unpriced = new ArrayList<>();
        for (CostBook.Published quantity : flowsheet.costBook().unpriced()) {
            double amount = readings.of(quantity.amount());
            boolean terminal =
                    quantity.tag().equals(Tag.INTAKE) || quantity.tag().equals(Tag.DISCHARGE);
            if (amount != 0
                    && !quantity.tag().equals(Tag.PRODUCT)
                    && !(terminal
                            && priced.contains(quantity.owner() + quantity.tag().name()))) {
                unpriced.add(quantity.owner() + ": " + quantity.name().replace('_', ' ') + ", "
                        + Quantity.ofSi(amount, quantity.tag().shownIn()).rounded(4));
            }
        }
        Stream.concat(flowsheet.units().stream(), flowsheet.costModels().stream())
                .forEach(
                        written -> written.unpricedNotes().forEach(note -> unpriced.add(written.name() + ": " + note)));
        if (!flowsheet.costBook().isTaken(Tag.PUMP_POWER)
                && flowsheet.pipeWork().values().stream()
                        .anyMatch(work -> readings.of(work.pumpPower()) + readings.of(work.recoveredPower()) > 0)) {
            unpriced.add("pipes: buying the pumps and turbines");
        }
        boolean hasCapital =
                flowsheet.costBook().lines().stream().anyMatch(line -> line.kind() == CostLine.Kind.CAPITAL);
        if (hasCapital
                && plant.costing().interest() == 0
                && plant.costing().capitalCharge().isEmpty()) {
            unpriced.add("interest on capital");
        }
        return unpriced;
    }

    public Optional<String> energyBreach(UnitBuilder unit) {
        return new EnergyCheck(flowsheet, readings, unit).breach();
    }

    /** Beyond its limits a model need only stay finite. */
    private boolean breaksLimit(UnitBuilder unit) {
        return flowsheet.limits().stream()
                .filter(limit -> limit.owner().equals(unit.name()))
                .anyMatch(limit -> tested(limit, Multipliers.NONE).state() == LimitResult.State.BROKEN);
    }

    /** Correlations used outside their ranges, what procedures have to say, and energy or sizes that make no sense. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (UnitBuilder unit : flowsheet.units()) {
            for (UnitBuilder.Validity validity : unit.validities()) {
                double value = readings.of(validity.value().si());
                double nearest = Math.max(validity.leastSi(), Math.min(validity.mostSi(), value));
                if (Math.abs(value - nearest) > Limit.TOLERANCE * Math.abs(nearest)) {
                    warnings.add(unit.name() + ": " + validity.value().name() + " is "
                            + readings.of(validity.value()).rounded(4) + ", but the model holds only "
                            + (value > nearest ? "up to " : "down to ")
                            + Quantity.ofSi(nearest, validity.value().shownIn()).rounded(4));
                }
            }
            unit.warnings().forEach(warning -> warnings.add(unit.name() + ": " + warning));
            for (ProcedureCall call : unit.calls()) {
                readings.of(call).warnings().forEach(warning -> warnings.add(unit.name() + ": " + warning));
            }
            if (!breaksLimit(unit)) {
                energyBreach(unit).ifPresent(words -> warnings.add(unit.name() + ": " + words));
            }
        }
        warnings.addAll(new EnergyLines(flowsheet.costBook(), readings).warnings());
        warnings.addAll(FluidRanges.warnings(plant.medium(), pipes));
        ScalingWarning.of(flowsheet, readings).ifPresent(warnings::add);
        PlantSize.warning(pipes).ifPresent(warnings::add);
        if (!(imbalance <= BALANCE_TOLERANCE)) {
            warnings.add("a unit does not conserve water or salt: the largest imbalance is "
                    + Quantity.of(100 * imbalance, "%").rounded(2));
        }
        return warnings.stream().distinct().toList();
    }
}
