package org.saltern.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.saltern.expr.Expr;
import org.saltern.internal.fluid.Mixing;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.Sums;
import org.saltern.solve.NetworkModel.Purpose;
import org.saltern.solve.Superstructure;
import org.saltern.water.StreamExpr;

/** The flows, splits and mixes of the plant in pipe flows: everything between the units. */
final class Junctions {
    /**
     * What leaves an outlet.
     *
     * @param recipe if not empty, the water is these shares of waters that are known, which relaxes far more tightly
     *     than its fractions do (the pq formulation of Tawarmalani and Sahinidis, 2002)
     */
    record Water(StreamExpr stream, Map<Expr, List<Double>> recipe) {
        Expr load(Expr flow, int species) {
            return recipe.isEmpty()
                    ? flow.times(stream.fraction(species))
                    : Sums.of(
                            recipe.entrySet(),
                            part -> flow.times(part.getKey())
                                    .times(part.getValue().get(species)));
        }
    }

    private final Plant plant;
    private final Superstructure structure;
    private final Equations equations;

    private final Map<Integer, Expr> flows = new TreeMap<>();
    private final Map<Integer, Water> outlets = new HashMap<>();

    /** With a flow for each pipe that joins only sources, sinks and these units. */
    Junctions(Plant plant, Equations equations, IntPredicate hasUnit) {
        this.plant = plant;
        this.equations = equations;

        structure = plant.structure();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            int from = structure.unitBefore(pipe);
            int to = structure.unitAfter(pipe);
            if ((from < 0 || hasUnit.test(from)) && (to < 0 || hasUnit.test(to))) {
                flows.put(pipe, equations.flow(plant.pipeName(pipe)));
            }
        }
    }

    /** By pipe. */
    Map<Integer, Expr> flows() {
        return flows;
    }

    Expr flow(int pipe) {
        return flows.getOrDefault(pipe, Expr.ZERO);
    }

    Expr flowIn(Superstructure.Port port) {
        return Sums.of(port.pipes(), this::flow);
    }

    List<Integer> pipesOf(Superstructure.Port port) {
        return port.pipes().stream().filter(flows::containsKey).toList();
    }

    void leave(int outlet, Water water) {
        outlets.put(outlet, water);
    }

    Water outlet(int outlet) {
        return Objects.requireNonNull(outlets.get(outlet));
    }

    private Water in(int pipe) {
        return outlet(structure.pipes().get(pipe).outlet());
    }

    /** What a pipe carries, but for its flow. */
    StreamExpr stream(int pipe) {
        return in(pipe).stream();
    }

    boolean areAllAt(Expr temperature) {
        return flows.keySet().stream()
                .allMatch(pipe -> stream(pipe).temperature().equals(temperature));
    }

    /** Of a species, through all the pipes of a port. */
    Expr load(Superstructure.Port port, int species) {
        return Sums.of(pipesOf(port), pipe -> in(pipe).load(flow(pipe), species));
    }

    /** The sum of flow times a property, over the pipes of a port. */
    Expr carried(Superstructure.Port port, Function<StreamExpr, Expr> perKg) {
        return Sums.of(pipesOf(port), pipe -> flow(pipe).times(perKg.apply(stream(pipe))));
    }

    /** A quotient that stays defined when the flow is zero. */
    Expr perKg(Expr amount, Expr flow) {
        return amount.over(flow.plus(1e-20 * plant.typicalFlowKgPerS()));
    }

    /** The pipes of a port carry this flow between them. */
    void conserveFlow(Superstructure.Port port, Expr flow) {
        equations.row(port.name() + " flow", flowIn(port).minus(flow), Purpose.BALANCE, port.unit());
    }

    void conserveLoad(Superstructure.Port port, int species, Expr load) {
        String name = port.name() + " " + plant.speciesName(species);
        equations.row(name, load(port, species).minus(load), Purpose.BALANCE, port.unit());
    }

    void conserveEnthalpy(Superstructure.Port inlet, Expr mixedKelvin) {
        equations.zero(inlet.name() + " heat", carried(inlet, part -> Mixing.heatGained(part, mixedKelvin)));
    }

    /** That of the mixture at an inlet which has no unit to give it one. */
    Expr mixedTemperature(Superstructure.Port inlet) {
        List<Expr> parts = distinct(inlet, StreamExpr::temperature);
        if (parts.size() == 1) {
            return parts.get(0);
        }
        if (!plant.medium().fluid().solutesAddMass()) {
            return perKg(carried(inlet, StreamExpr::temperature), flowIn(inlet));
        }
        Expr mixed = equations.temperature(inlet.name());
        conserveEnthalpy(inlet, mixed);
        equations.blend(mixed, parts, true);
        return mixed;
    }

    private List<Expr> distinct(Superstructure.Port inlet, Function<StreamExpr, Expr> property) {
        return pipesOf(inlet).stream()
                .map(this::stream)
                .map(property)
                .distinct()
                .toList();
    }

    /** The fraction of a species, if it is one constant in all the pipes of an inlet and they are all known by now. */
    Optional<Expr> commonFraction(Superstructure.Port inlet, int species) {
        List<Optional<Expr>> fractions = pipesOf(inlet).stream()
                .map(pipe -> Optional.ofNullable(
                                outlets.get(structure.pipes().get(pipe).outlet()))
                        .map(water -> water.stream().fraction(species)))
                .distinct()
                .toList();
        return fractions.size() == 1 ? fractions.get(0).filter(Expr::isConstant) : Optional.empty();
    }

    /** Whether only sources feed an inlet. */
    boolean isFedBySources(Superstructure.Port inlet) {
        return !pipesOf(inlet).isEmpty() && pipesOf(inlet).stream().allMatch(pipe -> structure.unitBefore(pipe) < 0);
    }

    /** What a mixture lies between. Linear units make nothing stronger, so loops of them can be seen through. */
    void bound(Superstructure.Port inlet, StreamExpr mixed, Set<Integer> linearUnits) {
        equations.blend(mixed.temperature(), distinct(inlet, StreamExpr::temperature), true);
        for (int i = 0; i < plant.medium().size(); i++) {
            int species = i;
            List<Expr> parts = distinct(inlet, part -> part.fraction(species));
            if (parts.size() == 1) {
                equations.implied(
                        inlet.name() + " has one feed", mixed.fraction(i).minus(parts.get(0)), true);
            }
            equations.blend(mixed.fraction(i), parts, true);
            List<Expr> origins = new ArrayList<>();
            addOrigins(inlet, species, linearUnits, new BitSet(), origins);
            equations.blend(mixed.fraction(i), origins.equals(parts) ? List.of() : origins, false);
        }
    }

    private void addOrigins(
            Superstructure.Port inlet, int species, Set<Integer> linearUnits, BitSet seen, List<Expr> origins) {
        for (int pipe : pipesOf(inlet)) {
            int unit = structure.unitBefore(pipe);
            if (!linearUnits.contains(unit)) {
                origins.add(stream(pipe).fraction(species));
            } else if (!seen.get(unit)) {
                seen.set(unit);
                addOrigins(plant.inlet(plant.ports(unit).inlets().get(0)), species, linearUnits, seen, origins);
            }
        }
    }

    /** The pipes to the rivals for one slot have the same inlet name, and one share between them. */
    void fixShares() {
        record Route(int outlet, String inlet) {}
        Map<Route, Expr> excesses = new LinkedHashMap<>();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            Superstructure.Pipe ends = structure.pipes().get(pipe);
            if (ends.fixedShare().isPresent()) {
                Route route = new Route(ends.outlet(), plant.to(pipe).name());
                Expr due = flowIn(plant.from(pipe)).times(-ends.fixedShare().getAsDouble());
                excesses.put(route, excesses.getOrDefault(route, due).plus(flow(pipe)));
            }
        }
        excesses.forEach((route, excess) -> equations.zero("share of " + route.inlet(), excess));
    }
}
