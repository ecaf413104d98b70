package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.saltern.cost.Economics;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.expr.Unknown;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.solve.UnitDraft;
import org.saltern.unit.Procedure;
import org.saltern.unit.UnitModel;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/**
 * A proxy for the model that a unit writes to. It names every number that can reach a constraint or the objective, so
 * that an {@link Exchange} can record or replace it. Outlets pass unchanged, since a procedure writes them directly.
 */
final class Interceptor implements UnitModel {
    /** Takes an output's name and the unit's own expression, and gives the one to write. */
    @FunctionalInterface
    interface Exchange {
        Expr swap(String name, Expr own);
    }

    /** A value that must not be above another. */
    record Inequality(Expr lesser, Expr greater) {}

    private final UnitDraft draft;
    private final Exchange exchange;
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<Expr> unknowns = new ArrayList<>();
    private final List<Inequality> limits = new ArrayList<>();

    private Interceptor(UnitDraft draft, Exchange exchange) {
        this.draft = draft;
        this.exchange = exchange;
    }

    /** Has the unit write its model. */
    static Interceptor run(UnitDraft draft, Exchange exchange) {
        Interceptor interceptor = new Interceptor(draft, exchange);
        draft.unitType().model(interceptor);
        return interceptor;
    }

    /** Whether it takes a root, a system or a procedure of this unit to evaluate an expression. */
    boolean isImplicit(Expr value) {
        return value.dependsOnAny(unknowns);
    }

    List<Inequality> limits() {
        return limits;
    }

    private Expr swapped(String name, Expr own) {
        int use = uses.merge(name, 1, Integer::sum);
        return exchange.swap(use == 1 ? name : name + " (" + use + ")", own);
    }

    @Override
    public Settings settings() {
        return draft.settings();
    }

    @Override
    public Medium medium() {
        return draft.medium();
    }

    @Override
    public Economics economics() {
        return draft.economics();
    }

    @Override
    public Expr ambientPressure() {
        return draft.ambientPressure();
    }

    @Override
    public StreamExpr inlet(String port) {
        return draft.inlet(port);
    }

    @Override
    public StreamExpr inlet(String port, Expr pressurePa) {
        return draft.inlet(port, swapped(Ports.pressure(port), pressurePa));
    }

    @Override
    public void outlet(String port, StreamExpr stream) {
        draft.outlet(port, stream);
    }

    @Override
    public void adds(Expr water, Map<String, Expr> solutes) {
        draft.adds(water, solutes);
    }

    @Override
    public void removes(Expr water, Map<String, Expr> solutes) {
        draft.removes(water, solutes);
    }

    @Override
    public void atMost(String name, Expr value, Expr limit, Measure shownIn) {
        limits.add(new Inequality(value, limit));
        draft.atMost(name, swapped(name, value), swapped("most " + name, limit), shownIn);
    }

    @Override
    public void atLeast(String name, Expr value, Expr limit, Measure shownIn) {
        limits.add(new Inequality(limit, value));
        draft.atLeast(name, swapped(name, value), swapped("least " + name, limit), shownIn);
    }

    @Override
    public void exactly(String name, Expr value, Expr target, Measure shownIn) {
        draft.exactly(name, swapped(name, value), swapped("target " + name, target), shownIn);
    }

    /** An implicit suggestion would keep the unit's inner solver on the tape. */
    @Override
    public void suggest(Setting setting, Expr value) {
        if (!isImplicit(value)) {
            draft.suggest(setting, value);
        }
    }

    @Override
    public void validWithin(String name, Expr value, double leastSi, double mostSi, Measure shownIn) {
        draft.validWithin(name, value, leastSi, mostSi, shownIn);
    }

    @Override
    public void profile(String name, Supplier<Profile<Expr>> profile) {
        draft.profile(name, profile);
    }

    @Override
    public Ledger quantity(String name, Tag tag, Expr amount) {
        return new InterceptedLedger(draft.quantity(name, tag, swapped(name, amount)), this::swapped);
    }

    @Override
    public void result(String name, Expr si, Measure shownIn) {
        draft.result(name, swapped(name, si), shownIn);
    }

    @Override
    public void unpriced(String what) {
        draft.unpriced(what);
    }

    @Override
    public Expr root(String name, Expr low, Expr high, Expr start, UnaryOperator<Expr> residual) {
        Expr root = draft.root(name, low, high, start, residual);
        unknowns.add(root);
        return root;
    }

    @Override
    public List<Expr> solve(String name, List<Unknown> bounds, UnaryOperator<List<Expr>> residuals) {
        List<Expr> solution = draft.solve(name, bounds, residuals);
        unknowns.addAll(solution);
        return solution;
    }

    @Override
    public Map<String, Expr> procedure(Procedure procedure, String... results) {
        Map<String, Expr> named = draft.procedure(procedure, results);
        unknowns.addAll(named.values());
        unknowns.addAll(Ports.of(draft).outletValues(draft).values());
        return named;
    }
}
