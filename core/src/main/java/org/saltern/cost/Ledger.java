package org.saltern.cost;

import org.apiguardian.api.API;
import org.saltern.expr.Expr;

/**
 * Takes cost lines, in US dollars. The engine turns each into a cost per year.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Ledger {
    /** An investment, paid off over the plant's life. */
    Ledger capital(String name, Expr usd);

    /** An investment with a life of its own. */
    Ledger capital(String name, Expr usd, Expr lifeSeconds);

    /**
     * An investment whose yearly charge the model gives itself, as where a source spreads a price without interest. The
     * case's life and interest do not apply.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Ledger annualised(String name, Expr usd, Expr usdPerYear) {
        return yearly(name, usdPerYear);
    }

    /** A cost that runs while the plant does. */
    Ledger operating(String name, Expr usdPerSecond);

    /** An operating cost that does not depend on the hours run. */
    Ledger yearly(String name, Expr usdPerYear);

    /** Income while the plant runs, as a positive number. */
    Ledger revenue(String name, Expr usdPerSecond);
}
