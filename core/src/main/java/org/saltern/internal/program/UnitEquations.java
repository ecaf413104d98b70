package org.saltern.internal.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.Sums;
import org.saltern.proof.Formulation;
import org.saltern.result.Relation;
import org.saltern.solve.Superstructure;
import org.saltern.water.StreamExpr;

/**
 * One candidate unit in a {@link Formulation}. Each of its variants has a feed of its own and a presence, 1 or a binary,
 * by which its flows, limits and costs are multiplied; so one that is absent imposes nothing.
 */
public final class UnitEquations {
    public static final double LEAST_KELVIN = 200;
    public static final double MOST_KELVIN = 700;
    public static final double MOST_PA = 1e8;

    /** The equations of one variant, and whether it is installed. */
    record Copy(PlantFormulations.Variant variant, Expr presence, UnitBuilder model) {}

    private final PipeFlowEquations program;
    private final Plant plant;
    private final Equations equations;
    private final Junctions junctions;
    private final int unit;
    private final Superstructure.Unit ports;
    private final Optional<LinearUnit> linear;
    private final List<Copy> copies = new ArrayList<>();
    /** For a linear unit that only sources feed: the share of each of its pipes in the feed. */
    private final Map<Integer, Expr> recipe = new LinkedHashMap<>();

    UnitEquations(PipeFlowEquations program, int unit, Optional<LinearUnit> linear) {
        this.program = program;
        this.unit = unit;
        this.linear = linear;
        plant = program.plant;
        equations = program.equations;
        junctions = program.junctions;
        ports = plant.ports(unit);
    }

    List<Copy> copies() {
        return copies;
    }

    Expr presence() {
        return Sums.of(copies, Copy::presence);
    }

    /** A figure of whichever variant is present, and {@code otherwise} if none is. */
    Expr ofPresent(Function<UnitBuilder, Expr> figure, Expr otherwise) {
        List<Expr> figures =
                copies.stream().map(copy -> figure.apply(copy.model())).toList();
        return figures.stream().distinct().count() == 1
                ? figures.get(0)
                : total(figure).plus(Expr.ONE.minus(presence()).times(otherwise));
    }

    private Expr total(Function<UnitBuilder, Expr> amount) {
        return Sums.of(copies, copy -> amount.apply(copy.model()).times(copy.presence()));
    }

    void add(PlantFormulations.Variant variant, boolean certain) {
        String name = plant.units().get(unit).name();
        Expr presence = certain || linear.isPresent()
                ? Expr.ONE
                : equations.binary(name + " is " + ports.type()
                        + variant.structural().values().stream()
                                .map(value -> " " + value.intValue())
                                .collect(Collectors.joining()));
        BuildContext context = new BuildContext(
                plant,
                equations.graph,
                decision -> variant.structural().containsKey(decision)
                        ? Expr.of(variant.structural().get(decision))
                        : program.context.decisions().apply(decision));
        List<StreamExpr> feeds = ports.inlets().stream().map(this::feed).toList();
        UnitBuilder model = new UnitBuilder(unit, plant.units().get(unit), feeds, context)
                .leavingRootsOpen()
                .written();
        copies.add(new Copy(variant, presence, model));
        program.context.costBook().absorb(context.costBook(), presence);
        model.openRoots().forEach(root -> addRoot(name + " " + root.name(), root, presence));
        if (linear.isPresent() && !certain) {
            addOptionalLimits(linear.get(), context.limits(), feeds.get(0).flow());
        } else {
            context.limits().forEach(limit -> equations.limit(limit, presence, unit));
            if (!presence.equals(Expr.ONE)) {
                capFeeds(name, context.limits(), feeds);
            }
        }
    }

    /** Nothing reads the feed of a unit that is absent, so it may keep to the largest flow too, which bounds its pipes. */
    private void capFeeds(String name, List<Limit> limits, List<StreamExpr> feeds) {
        for (Limit limit : limits) {
            if (limit.relation() != Relation.AT_LEAST
                    && limit.bound().isConstant()
                    && limit.bound().value() > 0
                    && feeds.stream().anyMatch(feed -> feed.flow().equals(limit.value()))) {
                equations.atMostZero(name + " largest feed", limit.value().minus(limit.bound()));
            }
        }
    }

    private void addRoot(String name, UnitBuilder.OpenRoot root, Expr presence) {
        Expr low = root.bounds().low();
        Expr high = root.bounds().high();
        equations.adopt(
                root.variable(),
                name,
                Formulation.Kind.CONTINUOUS,
                low.isConstant() ? low.value() : Double.NEGATIVE_INFINITY,
                high.isConstant() ? high.value() : Double.POSITIVE_INFINITY);
        equations.zero(name, root.residual().times(presence));
        if (!low.isConstant()) {
            equations.atMostZero(name + " low", low.minus(root.variable()).times(presence));
        }
        if (!high.isConstant()) {
            equations.atMostZero(name + " high", root.variable().minus(high).times(presence));
        }
    }

    /** Only what does not vanish with the flow needs a binary. */
    private void addOptionalLimits(LinearUnit known, List<Limit> limits, Expr flow) {
        String name = plant.units().get(unit).name();
        IntPredicate brokenWhenIdle = i -> limits.get(i).relation() == Relation.EQUALS
                ? Math.abs(known.idle().get(i)) > 0
                : known.idle().get(i) > 0;
        Expr absent = Expr.ZERO;
        if (known.idleUsdPerYear() != 0 || IntStream.range(0, limits.size()).anyMatch(brokenWhenIdle)) {
            absent = Expr.ONE.minus(equations.binary(name + " is built"));
            equations.atMostZero(name + " is dry unless built", flow.times(absent));
            program.context.costBook().ledger(name, "").yearly("not built", absent.times(-known.idleUsdPerYear()));
        }
        for (int i = 0; i < limits.size(); i++) {
            Limit limit = limits.get(i);
            if (brokenWhenIdle.test(i)) {
                Expr excess = limit.excess().minus(absent.times(known.idle().get(i)));
                Relation relation = limit.relation() == Relation.EQUALS ? Relation.EQUALS : Relation.AT_MOST;
                Limit eased = new Limit(name, limit.name(), relation, excess, Expr.ZERO, limit.shownIn(), false);
                equations.limit(eased, Expr.ONE, unit);
            } else {
                equations.limit(limit, known.idle().get(i).isNaN() ? flow : Expr.ONE, unit);
            }
        }
    }

    private StreamExpr feed(int inlet) {
        Superstructure.Port port = plant.inlet(inlet);
        boolean known = junctions.isFedBySources(port);
        List<Integer> pipes = junctions.pipesOf(port);
        if (known && linear.isPresent() && pipes.size() > 1) {
            pipes.forEach(pipe -> recipe.put(pipe, equations.fraction("share of " + plant.pipeName(pipe))));
        }
        IntFunction<Expr> unknown = i -> recipe.isEmpty()
                ? equations.fraction(port.name() + " " + plant.speciesName(i))
                : Sums.of(
                        recipe.entrySet(),
                        part -> junctions.stream(part.getKey()).fraction(i).times(part.getValue()));
        IntFunction<Expr> fraction =
                i -> junctions.commonFraction(port, i).filter(common -> known).orElseGet(() -> unknown.apply(i));
        return StreamExpr.of(
                plant.medium(),
                equations.flow(port.name() + " flow"),
                fraction,
                program.temperature.orElseGet(() -> equations.temperature(port.name())),
                keepsPressure(ports.inlets().indexOf(inlet))
                        ? equations.variable(port.name() + " pressure", Formulation.Kind.CONTINUOUS, 0, MOST_PA)
                        : Expr.of(plant.ambientPa()));
    }

    private boolean keepsPressure(int position) {
        return plant.units().get(unit).declaration().inlets().get(position).keepsPressure();
    }

    /** Gives the outlets to the junctions, once every variant is added. */
    void discharge() {
        for (int position = 0; position < ports.outlets().size(); position++) {
            int at = position;
            StreamExpr made = StreamExpr.of(
                    plant.medium(),
                    total(model -> model.outletAt(at).flow()),
                    i -> ofPresent(model -> model.outletAt(at).fraction(i), Expr.ZERO),
                    ofPresent(model -> model.outletAt(at).temperature(), Expr.of(LEAST_KELVIN)),
                    ofPresent(model -> model.outletAt(at).pressure(), Expr.of(plant.ambientPa())));
            Map<Expr, List<Double>> parts = new LinkedHashMap<>();
            recipe.forEach((pipe, share) -> parts.put(share, passed(junctions.stream(pipe), at)));
            junctions.leave(ports.outlets().get(at), new Junctions.Water(made, parts));
        }
    }

    /** The fractions at an outlet of a linear unit that gets only this water. */
    private List<Double> passed(StreamExpr source, int outlet) {
        List<Double> passages = linear.orElseThrow().passages().get(outlet);
        return IntStream.range(0, passages.size())
                .mapToObj(i -> source.fraction(i).value() * passages.get(i))
                .toList();
    }

    /** Ties the ports to the pipes, once every unit has discharged. */
    void connect(Set<Integer> linearUnits) {
        IntStream.range(0, ports.inlets().size()).forEach(position -> mix(position, linearUnits));
        ports.outlets().forEach(this::split);
        if (linear.isEmpty() && presence().equals(Expr.ONE)) {
            balance();
        }
    }

    private void mix(int position, Set<Integer> linearUnits) {
        Superstructure.Port port = plant.inlet(ports.inlets().get(position));
        StreamExpr first = copies.get(0).model().inletAt(position);
        junctions.conserveFlow(port, total(model -> model.inletAt(position).flow()));
        if (program.temperature.isEmpty() && plant.medium().fluid().solutesAddMass()) {
            junctions.conserveEnthalpy(
                    port, ofPresent(model -> model.inletAt(position).temperature(), first.temperature()));
        } else if (program.temperature.isEmpty()) {
            // The same law with one heat capacity, in a form that has fewer products to relax.
            mixByMass(port, position, "heat", StreamExpr::temperature);
        }
        if (keepsPressure(position)) {
            mixByMass(port, position, "pressure", StreamExpr::pressure);
        }
        if (!recipe.isEmpty()) {
            equations.zero(port.name() + " shares", Expr.sum(recipe.values()).minus(1));
            recipe.forEach((pipe, share) -> equations.zero(
                    plant.pipeName(pipe),
                    junctions.flow(pipe).minus(first.flow().times(share))));
            return;
        }
        for (int i = 0; i < plant.medium().size(); i++) {
            int species = i;
            if (!first.fraction(i).isConstant()) {
                junctions.conserveLoad(
                        port, i, total(model -> model.inletAt(position).load(species)));
            }
        }
        if (copies.get(0).presence().equals(Expr.ONE)) {
            junctions.bound(port, first, linearUnits);
        }
    }

    private void mixByMass(Superstructure.Port port, int position, String name, Function<StreamExpr, Expr> property) {
        Expr arriving = junctions.carried(port, property);
        Expr taken = total(model -> model.inletAt(position).flow().times(property.apply(model.inletAt(position))));
        equations.zero(port.name() + " " + name, arriving.minus(taken));
    }

    /** The loads in the pipes add up to the outlet's, which their relaxations would not see (Karuppiah and Grossmann, 2006). */
    private void split(int outlet) {
        Superstructure.Port port = plant.outlet(outlet);
        StreamExpr made = junctions.outlet(outlet).stream();
        List<Integer> pipes = junctions.pipesOf(port);
        junctions.conserveFlow(port, made.flow());
        for (Expr share : recipe.values()) {
            Expr carried = Sums.of(pipes, pipe -> junctions.flow(pipe).times(share));
            equations.implied(port.name() + " share", carried.minus(made.flow().times(share)), true);
        }
        for (int k = 0; !recipe.isEmpty() && k < pipes.size(); k++) {
            Expr flow = junctions.flow(pipes.get(k));
            Expr parts = Sums.of(recipe.values(), flow::times);
            equations.implied(plant.pipeName(pipes.get(k)) + " shares", parts.minus(flow), true);
        }
        for (int i = 0; recipe.isEmpty() && i < plant.medium().size(); i++) {
            String name = port.name() + " " + plant.speciesName(i);
            if (!made.fraction(i).isConstant()) {
                equations.implied(name + " load", junctions.load(port, i).minus(made.load(i)), true);
                if (presence().equals(Expr.ONE)) {
                    equations.atMostZero(
                            name + " is not negative", made.fraction(i).negate());
                    equations.atMostZero(
                            name + " is a fraction", made.fraction(i).minus(1));
                }
            }
        }
    }

    /** What the unit's own equations conserve, written linearly in the loads. */
    private void balance() {
        String name = plant.units().get(unit).name() + " conserves ";
        Expr mass = transferred(UnitBuilder.Transfer::water);
        for (int i = 0; i < plant.medium().size(); i++) {
            int species = i;
            String solute = plant.speciesName(i);
            Expr added = transferred(transfer -> transfer.solutes().getOrDefault(solute, Expr.ZERO));
            equations.implied(
                    name + solute, gain(port -> junctions.load(port, species)).minus(added), true);
            mass = plant.medium().fluid().solutesAddMass() ? mass.plus(added) : mass;
        }
        equations.implied(name + "mass", gain(junctions::flowIn).minus(mass), true);
    }

    /** What leaves by the pipes, less what arrives by them. */
    private Expr gain(Function<Superstructure.Port, Expr> through) {
        return Sums.of(ports.outlets(), outlet -> through.apply(plant.outlet(outlet)))
                .minus(Sums.of(ports.inlets(), inlet -> through.apply(plant.inlet(inlet))));
    }

    private Expr transferred(Function<UnitBuilder.Transfer, Expr> amount) {
        return total(model ->
                Sums.of(model.transfers(), transfer -> amount.apply(transfer).times(transfer.sign())));
    }
}
