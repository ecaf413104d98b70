package org.saltern.internal.program;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.saltern.expr.Expr;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.NamedValue;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.Sums;
import org.saltern.internal.program.PlantFormulations.Filling;
import org.saltern.internal.program.PlantFormulations.Variant;
import org.saltern.proof.Formulation;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.water.StreamExpr;

/** Writes one {@link Formulation}: the plant in pipe flows, with a binary for each unit or pipe that may be absent. */
final class GlobalEquations extends PipeFlowEquations {
    /** A flow below this share of the plant's is round-off. */
    private static final double DRY = 1e-7;

    private final List<Filling> fillings;
    private final Map<Integer, LinearUnit> linearUnits;
    private final Map<Integer, UnitEquations> units = new TreeMap<>();

    /** Most plants keep one temperature, so it varies only when a first attempt has shown that it must. Fillings are by slot. */
    static Formulation of(Plant plant, List<Filling> fillings, Map<Integer, LinearUnit> linearUnits) {
        return new GlobalEquations(plant, fillings, linearUnits, Optional.of(plant.feedTemperature())).written();
    }

    private GlobalEquations(
            Plant plant, List<Filling> fillings, Map<Integer, LinearUnit> linearUnits, Optional<Expr> temperature) {
        super(plant, unit -> fillings.get(plant.ports(unit).slot()).has(unit), temperature);
        this.fillings = fillings;
        this.linearUnits = linearUnits;
    }

    private Formulation written() {
        addSources();
        fillings.forEach(this::addSlot);
        units.values().forEach(UnitEquations::discharge);
        if (temperature.isPresent() && !junctions.areAllAt(temperature.get())) {
            return new GlobalEquations(plant, fillings, linearUnits, Optional.empty()).written();
        }
        units.values().forEach(unit -> unit.connect(linearUnits.keySet()));
        Expr objective = finish();
        return equations.compile(objective, plant.typicalFlowKgPerS(), designs());
    }

    private void addSlot(Filling filling) {
        boolean certain = filling.variants().size() == 1 && !filling.optional();
        Expr filled = Expr.ZERO;
        for (Variant variant : filling.variants()) {
            UnitEquations unit = units.computeIfAbsent(
                    variant.unit(),
                    index -> new UnitEquations(this, index, Optional.ofNullable(linearUnits.get(index))));
            unit.add(variant, certain);
            filled = filled.plus(unit.copies().get(unit.copies().size() - 1).presence());
        }
        if (filling.optional()) {
            equations.atMostZero("one unit at most in a slot", filled.minus(1));
        } else {
            equations.zero("one unit in a slot", filled.minus(1));
        }
    }

    @Override
    public Expr arrivalPressure(int pipe) {
        return inlet(structure.pipes().get(pipe).inlet()).pressure();
    }

    @Override
    public Expr inUse(int pipe) {
        return mustBeOpen(pipe) ? Expr.ONE : junctions.flow(pipe);
    }

    @Override
    public Expr built(int pipe) {
        String name = plant.pipeName(pipe);
        Expr built = equations.binary(name + " is built");
        equations.atMostZero(name + " is dry unless built", junctions.flow(pipe).times(Expr.ONE.minus(built)));
        return built;
    }

    /** The only pipe into a unit that is certain to be there. */
    private boolean mustBeOpen(int pipe) {
        UnitEquations fed = units.get(structure.unitAfter(pipe));
        Superstructure.Port port = plant.to(pipe);
        return fed != null
                && fed.presence().equals(Expr.ONE)
                && !linearUnits.containsKey(port.unit())
                && junctions.pipesOf(port).stream()
                        .filter(other -> structure.unitBefore(other) != port.unit())
                        .toList()
                        .equals(List.of(pipe));
    }

    private StreamExpr inlet(int inlet) {
        int unit = plant.inlet(inlet).unit();
        if (unit < 0) {
            return sinkStream(inlet);
        }
        UnitEquations owner = Objects.requireNonNull(units.get(unit));
        int at = plant.ports(unit).inlets().indexOf(inlet);
        return StreamExpr.of(
                plant.medium(),
                junctions.flowIn(plant.inlet(inlet)),
                i -> owner.ofPresent(model -> model.inletAt(at).fraction(i), Expr.ZERO),
                owner.ofPresent(model -> model.inletAt(at).temperature(), Expr.ONE),
                owner.ofPresent(model -> model.inletAt(at).pressure(), Expr.of(plant.ambientPa())));
    }

    @Override
    public Optional<Gated> atPort(Constraint.AtPort at, Function<StreamExpr, Expr> property) {
        Map<UnitEquations, Expr> byUnit = new LinkedHashMap<>();
        for (int index : at.ports()) {
            Superstructure.Port port = (at.outlet() ? structure.outlets() : structure.inlets()).get(index);
            UnitEquations unit = units.get(port.unit());
            if (port.unit() < 0 || unit != null) {
                Expr value = property.apply(at.outlet() ? junctions.outlet(index).stream() : inlet(index));
                if (unit == null) {
                    return Optional.of(new Gated(value, port.needsFlow() ? Expr.ONE : junctions.flowIn(port)));
                }
                byUnit.put(unit, value);
            }
        }
        return ofPresent(byUnit);
    }

    @Override
    public Optional<Gated> ofUnit(Constraint.OfUnit figure) {
        Map<UnitEquations, Expr> byUnit = new LinkedHashMap<>();
        Function<UnitBuilder, Optional<Expr>> value =
                model -> model.figure(figure.name()).map(NamedValue::si);
        units.forEach((index, unit) -> {
            if (figure.units().contains(index)
                    && unit.copies().stream()
                            .allMatch(copy -> value.apply(copy.model()).isPresent())) {
                byUnit.put(unit, unit.ofPresent(model -> value.apply(model).orElseThrow(), Expr.ZERO));
            }
        });
        return ofPresent(byUnit);
    }

    /** Where none of the rivals is present the value is one, which keeps a quotient finite. */
    private static Optional<Gated> ofPresent(Map<UnitEquations, Expr> byUnit) {
        Expr present = Sums.of(byUnit.keySet(), UnitEquations::presence);
        Expr value = Sums.of(
                byUnit.keySet(),
                unit -> Objects.requireNonNull(byUnit.get(unit)).times(unit.presence()));
        return byUnit.isEmpty()
                ? Optional.empty()
                : Optional.of(new Gated(value.plus(Expr.ONE.minus(present)), present));
    }

    /** Holds on to positions only, so that the graph can go. */
    private Function<double[], Design> designs() {
        Plant whole = plant;
        List<Integer> pipes = List.copyOf(junctions.flows().keySet());
        Map<Integer, ToDoubleFunction<double[]>> decided = new TreeMap<>();
        decisions.forEach((index, variable) -> decided.put(index, equations.reader(variable)));
        Map<Variant, ToDoubleFunction<double[]>> presences = new LinkedHashMap<>();
        for (UnitEquations unit : units.values()) {
            unit.copies().forEach(copy -> presences.put(copy.variant(), equations.reader(copy.presence())));
        }
        return point -> {
            double[] flows = new double[whole.structure().pipes().size()];
            for (int k = 0; k < pipes.size(); k++) {
                flows[pipes.get(k)] = point[k] > DRY * whole.typicalFlowKgPerS() ? point[k] : 0;
            }
            double[] values = new double[whole.structure().decisions().size()];
            decided.forEach((index, reader) -> values[index] = reader.applyAsDouble(point));
            presences.entrySet().stream()
                    .sorted(Comparator.comparingDouble(entry -> entry.getValue().applyAsDouble(point)))
                    .forEachOrdered(
                            entry -> entry.getKey().structural().forEach((index, value) -> values[index] = value));
            return design(whole, flows, values);
        };
    }
}
