package org.saltern.internal.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.saltern.cost.Economics;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.expr.Unknown;
import org.saltern.internal.costing.CasePrices;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.NamedValue;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.result.Relation;
import org.saltern.setting.Setting;
import org.saltern.solve.UnitDraft;
import org.saltern.unit.Procedure;
import org.saltern.unit.UnitType;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/** What a unit type writes its equations into: it collects the outlets, limits, results and costs of one unit. */
public final class UnitBuilder extends ModelRecord implements UnitDraft {
    public static final Consumer<UnitDraft> OWN_MODEL =
            draft -> draft.unitType().model(draft);

    /** What enters the unit other than by a port, with sign 1, or leaves it, with sign -1. */
    public record Transfer(int sign, Expr water, Map<String, Expr> solutes) {
        public Transfer {
            Objects.requireNonNull(water, "the water added or removed is null");
            solutes.forEach((species, load) -> Objects.requireNonNull(load, "a load added or removed is null"));
        }
    }

    /** An unknown of the unit and one of the equations that settle it, for a caller that solves them with the rest. */
    public record OpenRoot(String name, Expr variable, Unknown bounds, Expr residual) {}

    private final int index;
    private final Plant.Unit unit;
    private final BuildContext context;
    private final List<StreamExpr> inlets;
    private final Map<String, StreamExpr> outlets = new HashMap<>();
    private final Map<Integer, Expr> suggestions = new HashMap<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private final List<Fluid.Validity> validities = new ArrayList<>();
    private final Map<String, Supplier<Profile<Expr>>> profiles = new LinkedHashMap<>();
    private final List<ProcedureCall> calls = new ArrayList<>();
    private final List<OpenRoot> openRoots = new ArrayList<>();
    private final List<Expr> unknowns = new ArrayList<>();
    private final Set<Tag> tags = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final CasePrices prices;
    private boolean leavesRootsOpen;

    /** The inlets are in the order of the declaration. */
    public UnitBuilder(int index, Plant.Unit unit, List<StreamExpr> inlets, BuildContext context) {
        super(unit.name(), unit.declaration().id(), unit.settings(), context.decisions());
        this.index = index;
        this.unit = unit;
        this.inlets = new ArrayList<>(inlets);
        this.context = context;
        this.prices = new CasePrices(context.costBook().costing(), Map.of());
    }

    public UnitBuilder leavingRootsOpen() {
        leavesRootsOpen = true;
        return this;
    }

    public List<OpenRoot> openRoots() {
        return openRoots;
    }

    /** Those of every root and system, open or not, in the order that they were asked for. */
    public List<Expr> unknowns() {
        return unknowns;
    }

    private Expr newUnknown() {
        Expr unknown = context.graph().variable();
        unknowns.add(unknown);
        return unknown;
    }

    public UnitBuilder written() {
        return writtenBy(OWN_MODEL);
    }

    public UnitBuilder writtenBy(Consumer<UnitDraft> writer) {
        write(unit.type(), () -> {
            writer.accept(this);
            unit.declaration().outlets().forEach(declared -> outlet(declared.name()));
            if (outlets.size() > unit.declaration().outlets().size()) {
                throw new IllegalStateException(
                        "it gives a stream for an outlet it does not declare, among " + outlets.keySet());
            }
        });
        return this;
    }

    @Override
    public Medium medium() {
        return context.medium();
    }

    @Override
    public Economics economics() {
        return prices;
    }

    @Override
    public Expr ambientPressure() {
        return context.ambientPressure();
    }

    @Override
    public StreamExpr inlet(String port) {
        return inlets.get(inletPosition(port));
    }

    @Override
    public StreamExpr inlet(String port, Expr pressurePa) {
        StreamExpr pumped = inlet(port).withPressure(pressurePa);
        inlets.set(inletPosition(port), pumped);
        return pumped;
    }

    private int inletPosition(String port) {
        for (int i = 0; i < inlets.size(); i++) {
            if (unit.declaration().inlets().get(i).name().equals(port)) {
                return i;
            }
        }
        throw new IllegalArgumentException("it asks for the inlet '" + port + "', which it does not declare");
    }

    @Override
    public void outlet(String port, StreamExpr stream) {
        outlets.put(port, stream);
    }

    @Override
    public void adds(Expr water, Map<String, Expr> solutes) {
        transfers.add(new Transfer(1, water, solutes));
    }

    @Override
    public void removes(Expr water, Map<String, Expr> solutes) {
        transfers.add(new Transfer(-1, water, solutes));
    }

    @Override
    public void atMost(String name, Expr value, Expr limit, Measure shownIn) {
        context.limits().add(new Limit(unit.name(), name, Relation.AT_MOST, value, limit, shownIn, false));
    }

    @Override
    public void atLeast(String name, Expr value, Expr limit, Measure shownIn) {
        context.limits().add(new Limit(unit.name(), name, Relation.AT_LEAST, value, limit, shownIn, false));
    }

    @Override
    public void exactly(String name, Expr value, Expr target, Measure shownIn) {
        context.limits().add(new Limit(unit.name(), name, Relation.EQUALS, value, target, shownIn, false));
    }

    @Override
    public void suggest(Setting setting, Expr value) {
        if (given().values().get(setting.name()) instanceof SettingValues.Amount amount && amount.decision() >= 0) {
            suggestions.put(amount.decision(), value);
        }
    }

    /** By decision. */
    public Map<Integer, Expr> suggestions() {
        return suggestions;
    }

    @Override
    public void validWithin(String name, Expr value, double leastSi, double mostSi, Measure shownIn) {
        NamedValue checked = new NamedValue(name, value, shownIn);
        validities.add(new Fluid.Validity(checked.name(), checked.si(), leastSi, mostSi, checked.shownIn()));
    }

    @Override
    public void warn(String warning) {
        warnings.add(Objects.requireNonNull(warning, "a warning is null"));
    }

    public Set<String> warnings() {
        return warnings;
    }

    @Override
    public void profile(String name, Supplier<Profile<Expr>> profile) {
        profiles.put(name, profile);
    }

    /** Builds the profiles of the unit's equations; those of its procedures come from {@link #calls()}. */
    public Map<String, Profile<Expr>> profiles() {
        Map<String, Profile<Expr>> built = new LinkedHashMap<>();
        write(unit.type(), () -> profiles.forEach((name, profile) -> built.put(name, profile.get())));
        return built;
    }

    @Override
    public Ledger quantity(String name, Tag tag, Expr amount) {
        result(name, amount, tag.shownIn());
        tags.add(tag);
        return context.costBook().publish(unit.name(), name, tag, amount);
    }

    @Override
    public Expr root(String name, Expr low, Expr high, Expr start, UnaryOperator<Expr> residual) {
        Expr unknown = newUnknown();
        Unknown bounds = new Unknown(low, high, start);
        if (leavesRootsOpen) {
            openRoots.add(new OpenRoot(name, unknown, bounds, residual.apply(unknown)));
        } else {
            context.graph().defineRoot(unknown, bounds, residual.apply(unknown), noSolution(name));
        }
        return unknown;
    }

    @Override
    public List<Expr> solve(String name, List<Unknown> unknowns, UnaryOperator<List<Expr>> residuals) {
        List<Expr> variables = unknowns.stream().map(unknown -> newUnknown()).toList();
        List<Expr> equations = residuals.apply(variables);
        if (leavesRootsOpen) {
            for (int i = 0; i < variables.size(); i++) {
                openRoots.add(new OpenRoot(name, variables.get(i), unknowns.get(i), equations.get(i)));
            }
        } else {
            context.graph().defineSystem(variables, unknowns, equations, noSolution(name));
        }
        return variables;
    }

    private String noSolution(String unknown) {
        return unit.name() + ": there is no solution for the " + unknown;
    }

    @Override
    public Map<String, Expr> procedure(Procedure procedure, String... results) {
        ProcedureCall call = new ProcedureCall(unit, procedure, List.of(results), inlets, context);
        calls.add(call);
        return call.addTo(context.graph(), this::outlet);
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public UnitType unitType() {
        return unit.type();
    }

    @Override
    public List<Expr> decisions() {
        return given().decisions().stream().map(context.decisions()::apply).toList();
    }

    @Override
    public StreamExpr outlet(String port) {
        StreamExpr stream = outlets.get(port);
        if (stream == null) {
            throw new IllegalStateException("it gives no stream for its outlet '" + port + "'");
        }
        return stream;
    }

    /** At the pressure the unit asked for. */
    public StreamExpr inletAt(int position) {
        return inlets.get(position);
    }

    public StreamExpr outletAt(int position) {
        return outlet(unit.declaration().outlets().get(position).name());
    }

    public Stream<StreamExpr> inlets() {
        return inlets.stream();
    }

    public Stream<StreamExpr> outlets() {
        return unit.declaration().outlets().stream().map(declared -> outlet(declared.name()));
    }

    /** Power or heat, if the unit asked for its price and published none. */
    public Optional<Tag> energyBilledButNotPublished() {
        if (prices.wasAskedFor(Tag.POWER)
                && Stream.of(Tag.POWER, Tag.PUMP_POWER, Tag.RECOVERED_POWER).noneMatch(tags::contains)) {
            return Optional.of(Tag.POWER);
        }
        return Optional.of(Tag.HEAT).filter(heat -> prices.wasAskedFor(heat) && !tags.contains(heat));
    }

    public List<Transfer> transfers() {
        return transfers;
    }

    public List<Fluid.Validity> validities() {
        return validities;
    }

    public List<ProcedureCall> calls() {
        return calls;
    }
}
