package org.saltern.internal.model;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.saltern.cost.CostModel;
import org.saltern.cost.Economics;
import org.saltern.cost.Ledger;
import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;

/** One plant cost model at work on one model. */
final class CostSheet extends Sheet implements PlantCosts {
    private final CostModel model;
    private final Accounts accounts;
    private final Collection<PipeWork> pipes;
    private final Ledger ledger;

    CostSheet(Plant.Pricing pricing, Accounts accounts, Collection<PipeWork> pipes, IntFunction<Expr> decisions) {
        super(pricing.model().id(), pricing.settings(), decisions);
        this.model = pricing.model();
        this.accounts = accounts;
        this.pipes = pipes;
        this.ledger = accounts.ledger(model.id(), "");
    }

    CostSheet written() {
        write(model, () -> model.price(this));
        return this;
    }

    @Override
    public String type() {
        return model.id();
    }

    @Override
    public Economics economics() {
        return accounts;
    }

    @Override
    public Total read(Tag tag) {
        return accounts.read(tag);
    }

    @Override
    public Total take(Tag tag) {
        return accounts.take(tag, model.id());
    }

    @Override
    public Ledger capital(String name, Expr usd) {
        return ledger.capital(name, usd);
    }

    @Override
    public Ledger capital(String name, Expr usd, Expr lifeSeconds) {
        return ledger.capital(name, usd, lifeSeconds);
    }

    @Override
    public Ledger operating(String name, Expr usdPerSecond) {
        return ledger.operating(name, usdPerSecond);
    }

    @Override
    public Ledger yearly(String name, Expr usdPerYear) {
        return ledger.yearly(name, usdPerYear);
    }

    @Override
    public Ledger revenue(String name, Expr usdPerSecond) {
        return ledger.revenue(name, usdPerSecond);
    }

    @Override
    public List<Expr> pumpDuties() {
        return duties(PipeWork::pumpDuty);
    }

    @Override
    public List<Expr> turbineDuties() {
        return duties(PipeWork::turbineDuty);
    }

    private List<Expr> duties(Function<PipeWork, Expr> duty) {
        return pipes.stream()
                .map(duty)
                .filter(watts -> !watts.equals(Expr.ZERO))
                .toList();
    }
}
