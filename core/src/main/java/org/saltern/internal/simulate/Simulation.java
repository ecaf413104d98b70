package org.saltern.internal.simulate;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.saltern.cost.Tag;
import org.saltern.internal.build.ModelRecord;
import org.saltern.internal.build.PipeWork;
import org.saltern.internal.build.ProcedureCall;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.LayoutModel;
import org.saltern.internal.flowsheet.Streams;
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
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** A flowsheet evaluated at one point, with its limits and balances tested. */
public final class Simulation {
    private static final double BALANCE_TOLERANCE = 1e-6;

    private final Flowsheet flowsheet;
    private final Plant plant;
    private final Streams streams;
    private final CostBook costBook;
    private final Readings readings;
    private final Optional<String> failure;
    private final List<PipeResult> pipes;
    private final double imbalance;

    public Simulation(Flowsheet flowsheet, double[] point) {
        this.flowsheet = flowsheet;
        plant = flowsheet.plant();
        streams = flowsheet.streams();
        costBook = flowsheet.costBook();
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
        List<TerminalResult> sources = new ArrayList<>();
        for (Plant.Source source : plant.sources()) {
            sources.add(terminal(source.name(), source.role(), streams.outlet(sources.size())));
        }
        List<TerminalResult> sinks = new ArrayList<>();
        for (Plant.Sink sink : plant.sinks()) {
            sinks.add(terminal(sink.name(), sink.role(), streams.inlet(sinks.size())));
        }
        List<LimitResult> limits = new ArrayList<>();
        flowsheet.limits().forEach(limit -> limits.add(tested(limit, multipliers)));
        limits.addAll(multipliers.bindingRanges());
        negativeStreams().forEach(limits::add);
        return new PlantResult(
                new Quantity(objective(), plant.objective().goal().unit()),
                plant.objective().products(),
                Lists.transform(flowsheet.units(), unit -> unitResult(unit, multipliers)),
                Lists.transform(flowsheet.costModels(), model -> unitResult(model, multipliers)),
                pipes,
                sources,
                sinks,
                costs(),
                new EnergyLines(costBook, readings).of(pipes),
                limits,
                unpriced(),
                readings.of(costBook.netPower()),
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
        List<String> decided = new ArrayList<>(settings.keySet());
        decided.removeIf(name -> !multipliers.decided().contains(written.given().path() + "." + name));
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
        return flowsheet.outlets().stream()
                .flatMap(outlet -> streams.openPipes(plant.outlet(outlet)).stream())
                .filter(pipe -> readings.of(streams.pipe(pipe).flow()) > 0)
                .map(this::pipe)
                .toList();
    }

    private PipeResult pipe(int pipe) {
        StreamExpr whole =
                streams.outlet(plant.structure().pipes().get(pipe).outlet()).orElseThrow();
        StreamExpr stream = streams.pipe(pipe);
        PipeWork work = Objects.requireNonNull(flowsheet.pipeWork().get(pipe));
        return new PipeResult(
                plant.from(pipe).name(),
                plant.to(pipe).name(),
                readings.of(stream),
                readings.of(stream.volumeFlow()),
                readings.of(stream.tds()),
                readings.of(stream.flow()) / readings.of(whole.flow()),
                readings.of(work.pumpPower()),
                readings.of(work.recoveredPower()));
    }

    private TerminalResult terminal(String name, String role, Optional<StreamExpr> stream) {
        if (stream.isEmpty()) {
            WaterStream none =
                    new WaterStream(0, Map.of(), plant.feedTemperature().value(), plant.ambientPa());
            return new TerminalResult(name, role, none, 0, 0);
        }
        StreamExpr water = stream.get();
        return new TerminalResult(
                name, role, readings.of(water), readings.of(water.volumeFlow()), readings.of(water.tds()));
    }

    private List<CostLine> costs() {
        return costBook.lines().stream()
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
        double breach = limit.breach(value, bound);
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
            String name = plant.outlet(port).name();
            streams.outlet(port).map(readings::of).ifPresent(water -> {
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
        Set<String> priced =
                costBook.lines().stream().map(line -> line.owner() + line.tag()).collect(Collectors.toSet());
        List<String> unpriced = new ArrayList<>();
        for (CostBook.Published quantity : costBook.unpriced()) {
            double amount = readings.of(quantity.amount());
            Tag tag = quantity.tag();
            boolean terminal = tag.equals(Tag.INTAKE) || tag.equals(Tag.DISCHARGE);
            boolean paidByCase = terminal && priced.contains(quantity.owner() + tag.name());
            if (amount != 0 && !tag.equals(Tag.PRODUCT) && !paidByCase) {
                unpriced.add(quantity.owner() + ": " + quantity.name().replace('_', ' ') + ", "
                        + Quantity.ofSi(amount, tag.shownIn()).rounded(4));
            }
        }
        Stream.concat(flowsheet.units().stream(), flowsheet.costModels().stream())
                .forEach(
                        written -> written.unpricedNotes().forEach(note -> unpriced.add(written.name() + ": " + note)));
        if (!costBook.isTaken(Tag.PUMP_POWER)
                && flowsheet.pipeWork().values().stream()
                        .anyMatch(work -> readings.of(work.pumpPower()) + readings.of(work.recoveredPower()) > 0)) {
            unpriced.add("pipes: buying the pumps and turbines");
        }
        boolean hasCapital = costBook.lines().stream().anyMatch(line -> line.kind() == CostLine.Kind.CAPITAL);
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
            for (Fluid.Validity validity : unit.validities()) {
                RangeWarnings.excess(unit.name(), "the model", validity, readings.of(validity.valueSi()))
                        .ifPresent(excess -> warnings.add(excess.warning()));
            }
            unit.warnings().forEach(warning -> warnings.add(unit.name() + ": " + warning));
            for (ProcedureCall call : unit.calls()) {
                readings.of(call).warnings().forEach(warning -> warnings.add(unit.name() + ": " + warning));
            }
            if (!breaksLimit(unit)) {
                energyBreach(unit).ifPresent(words -> warnings.add(unit.name() + ": " + words));
            }
        }
        warnings.addAll(new EnergyLines(costBook, readings).warnings());
        warnings.addAll(RangeWarnings.ofFluid(plant.medium(), pipes));
        ScalingWarning.of(flowsheet, readings).ifPresent(warnings::add);
        PlantSize.warning(pipes).ifPresent(warnings::add);
        if (!(imbalance <= BALANCE_TOLERANCE)) {
            warnings.add("a unit does not conserve water or salt: the largest imbalance is "
                    + Quantity.of(100 * imbalance, "%").rounded(2));
        }
        return warnings.stream().distinct().toList();
    }
}
