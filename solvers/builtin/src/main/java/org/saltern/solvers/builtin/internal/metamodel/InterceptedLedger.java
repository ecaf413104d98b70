package org.saltern.solvers.builtin.internal.metamodel;

import org.saltern.cost.Ledger;
import org.saltern.expr.Expr;

/** The cost lines of an {@link Interceptor}: each amount is named, and may be recorded or replaced. */
record InterceptedLedger(Ledger ledger, Interceptor.Exchange exchange) implements Ledger {
    @Override
    public Ledger capital(String name, Expr usd) {
        ledger.capital(name, cost(name, usd));
        return this;
    }

    @Override
    public Ledger capital(String name, Expr usd, Expr lifeSeconds) {
        ledger.capital(name, cost(name, usd), exchange.swap("life of " + name, lifeSeconds));
        return this;
    }

    @Override
    public Ledger annualised(String name, Expr usd, Expr usdPerYear) {
        ledger.annualised(name, cost(name, usd), exchange.swap("charge for " + name, usdPerYear));
        return this;
    }

    @Override
    public Ledger operating(String name, Expr usdPerSecond) {
        ledger.operating(name, cost(name, usdPerSecond));
        return this;
    }

    @Override
    public Ledger yearly(String name, Expr usdPerYear) {
        ledger.yearly(name, cost(name, usdPerYear));
        return this;
    }

    @Override
    public Ledger revenue(String name, Expr usdPerSecond) {
        ledger.revenue(name, exchange.swap("revenue from " + name, usdPerSecond));
        return this;
    }

    private Expr cost(String name, Expr amount) {
        return exchange.swap("cost of " + name, amount);
    }
}
