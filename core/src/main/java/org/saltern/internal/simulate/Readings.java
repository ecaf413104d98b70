package org.saltern.internal.simulate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.internal.build.ModelRecord;
import org.saltern.internal.build.ProcedureCall;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.costing.EnergyBill;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.Streams;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.NamedValue;
import org.saltern.internal.plant.Plant;
import org.saltern.quantity.Quantity;
import org.saltern.result.Profile;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** The value of every expression that a result needs, from one evaluation of a flowsheet. */
public final class Readings {
    private final Map<Expr, Integer> outputs = new LinkedHashMap<>(512);
    private final Map<ModelRecord, Map<String, Profile<Expr>>> profiles = new HashMap<>();
    private final Map<ProcedureCall, ProcedureCall.Remarks> remarks = new HashMap<>();
    private final Map<StreamExpr, WaterStream> waters = new HashMap<>();
    private final Flowsheet flowsheet;
    private final Evaluator at;

    Readings(Flowsheet flowsheet, double[] point) {
        this.flowsheet = flowsheet;
        Plant plant = flowsheet.plant();
        Streams streams = flowsheet.streams();
        want(flowsheet.objective(), flowsheet.costBook().netPower());
        IntStream.range(0, plant.structure().outlets().size())
                .forEach(port -> streams.outlet(port).ifPresent(this::want));
        IntStream.range(0, plant.structure().inlets().size())
                .forEach(port -> streams.inlet(port).ifPresent(this::want));
        flowsheet.pipeWork().forEach((pipe, work) -> {
            want(streams.pipe(pipe));
            want(work.pumpPower(), work.recoveredPower());
        });
        flowsheet.limits().forEach(limit -> want(limit.value(), limit.bound()));
        flowsheet.costBook().lines().forEach(line -> want(line.usdPerYear(), line.investmentUsd()));
        flowsheet.costBook().unpriced().forEach(quantity -> want(quantity.amount()));
        flowsheet.costBook().energy().forEach(quantity -> want(quantity.amount()));
        for (EnergyBill bill : flowsheet.costBook().energyBills()) {
            want(bill.taken(), bill.unbilled());
            bill.own().forEach(use -> want(use.watts()));
        }
        flowsheet.costModels().forEach(this::want);
        for (UnitBuilder unit : flowsheet.units()) {
            want(unit);
            Map<String, Profile<Expr>> built = unit.profiles();
            profiles.put(unit, built);
            built.values().forEach(this::want);
            unit.validities().forEach(validity -> want(validity.valueSi()));
            unit.calls().forEach(call -> call.inputs().forEach(this::want));
            for (UnitBuilder.Transfer transfer : unit.transfers()) {
                want(transfer.water());
                transfer.solutes().values().forEach(this::want);
            }
        }
        at = flowsheet.compile(List.copyOf(outputs.keySet())).evaluator();
        at.evaluate(point);
    }

    private void want(Expr... expressions) {
        for (Expr expression : expressions) {
            if (!expression.isConstant()) {
                outputs.putIfAbsent(expression, outputs.size());
            }
        }
    }

    private void want(StreamExpr stream) {
        want(stream.flow(), stream.temperature(), stream.pressure(), stream.volumeFlow(), stream.tds());
        for (int i = 0; i < stream.medium().size(); i++) {
            want(stream.fraction(i));
        }
    }

    private void want(Profile<Expr> profile) {
        want(profile.axis().si().toArray(Expr[]::new));
        profile.series().forEach(series -> want(series.si().toArray(Expr[]::new)));
    }

    private void want(ModelRecord model) {
        model.results().values().forEach(figure -> want(figure.si()));
        model.flatSettings().forEach((name, given) -> {
            if (given.decision() >= 0) {
                want(model.setting(name).orElseThrow().si());
            }
        });
    }

    /** Whether every root, loop and procedure has a solution. The numbers may still not be finite. */
    public boolean isSolved() {
        return at.failure().isEmpty();
    }

    /** Why the flowsheet has no numbers at this point, if it has none. */
    Optional<String> failure() {
        return at.failure()
                .or(this::firstNotFinite)
                .or(() -> Double.isFinite(of(flowsheet.objective()))
                        ? Optional.empty()
                        : Optional.of("the objective is not a number; a cost per m3 needs a flow to its sink"));
    }

    private Optional<String> firstNotFinite() {
        Plant plant = flowsheet.plant();
        for (UnitBuilder unit : flowsheet.units()) {
            for (int port : plant.ports(unit.index()).outlets()) {
                if (!isFinite(of(flowsheet.streams().outlet(port).orElseThrow()))) {
                    return notFinite("the stream from " + plant.outlet(port).name());
                }
            }
        }
        for (Limit limit : flowsheet.limits()) {
            if (!Double.isFinite(of(limit.value()) - of(limit.bound()))) {
                return notFinite("the " + limit.name() + " of " + limit.owner());
            }
        }
        for (CostBook.Line line : flowsheet.costBook().lines()) {
            if (!Double.isFinite(of(line.usdPerYear()))) {
                return notFinite("the cost line '" + line.name() + "' of " + line.owner());
            }
        }
        return Optional.empty();
    }

    private static Optional<String> notFinite(String what) {
        return Optional.of(what + " cannot be computed at these settings");
    }

    private static boolean isFinite(WaterStream stream) {
        double sum = stream.flowKgPerS() + stream.temperatureK() + stream.pressurePa();
        for (double fraction : stream.fractions().values()) {
            sum += fraction;
        }
        return Double.isFinite(sum);
    }

    public double of(Expr expression) {
        return expression.isConstant()
                ? expression.value()
                : at.output(Objects.requireNonNull(outputs.get(expression)));
    }

    Quantity of(NamedValue figure) {
        return Quantity.ofSi(of(figure.si()), figure.shownIn());
    }

    ProcedureCall.Remarks of(ProcedureCall call) {
        double[] inputs = call.inputs().stream().mapToDouble(this::of).toArray();
        return remarks.computeIfAbsent(call, key -> call.remarksAt(inputs));
    }

    Map<String, Profile<Double>> profilesOf(UnitBuilder unit) {
        Map<String, Profile<Double>> all = new LinkedHashMap<>();
        profiles.getOrDefault(unit, Map.of()).forEach((name, profile) -> all.put(name, profile.map(this::of)));
        unit.calls().forEach(call -> all.putAll(of(call).profiles()));
        return all;
    }

    /** A fraction that is negative only by round-off reads as zero. */
    public WaterStream of(StreamExpr stream) {
        return waters.computeIfAbsent(stream, this::read);
    }

    private WaterStream read(StreamExpr stream) {
        Map<String, Double> fractions = new LinkedHashMap<>();
        for (int i = 0; i < stream.medium().size(); i++) {
            double fraction = of(stream.fraction(i));
            fractions.put(stream.medium().species().get(i).name(), fraction <= 0 && fraction > -1e-12 ? 0 : fraction);
        }
        return new WaterStream(of(stream.flow()), fractions, of(stream.temperature()), of(stream.pressure()));
    }
}
