package org.saltern.internal.costing;

import java.util.List;
import org.saltern.cost.Ledger;
import org.saltern.expr.Expr;
import org.saltern.internal.plant.Plant;
import org.saltern.result.CostLine;

/** Turns the cost lines of one owner and tag into costs per year, and adds them to a list. */
record AnnualLedger(Plant.Costing costing, String owner, String tag, List<CostBook.Line> into) implements Ledger {
    @Override
    public Ledger capital(String name, Expr usd) {
        return costing.capitalCharge().isPresent()
                ? annualised(name, usd, usd.times(costing.capitalCharge().getAsDouble()))
                : capital(name, usd, Expr.of(costing.lifeSeconds()));
    }

    @Override
    public Ledger capital(String name, Expr usd, Expr lifeSeconds) {
        return annualised(name, usd, usd.times(annuity(lifeSeconds)));
    }

    @Override
    public Ledger annualised(String name, Expr usd, Expr usdPerYear) {
        return add(name, CostLine.Kind.CAPITAL, usdPerYear, usd);
    }

    @Override
    public Ledger operating(String name, Expr usdPerSecond) {
        return yearly(name, usdPerSecond.times(costing.secondsPerYear()));
    }

    @Override
    public Ledger yearly(String name, Expr usdPerYear) {
        return add(name, CostLine.Kind.OPERATING, usdPerYear, Expr.ZERO);
    }

    @Override
    public Ledger revenue(String name, Expr usdPerSecond) {
        return add(name, CostLine.Kind.REVENUE, usdPerSecond.times(-costing.secondsPerYear()), Expr.ZERO);
    }

    private Ledger add(String name, CostLine.Kind kind, Expr usdPerYear, Expr investment) {
        into.add(new CostBook.Line(owner, name, kind, tag, usdPerYear, investment));
        return this;
    }

    /** The share of an investment that is charged each year. */
    private Expr annuity(Expr lifeSeconds) {
        Expr years = lifeSeconds.over(Plant.SECONDS_PER_YEAR);
        double interest = costing.interest();
        return interest == 0
                ? years.pow(-1)
                : Expr.of(interest)
                        .over(Expr.ONE.minus(years.times(-Math.log1p(interest)).exp()));
    }
}
