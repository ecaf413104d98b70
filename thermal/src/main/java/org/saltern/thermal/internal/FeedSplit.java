package org.saltern.thermal.internal;

import static org.saltern.water.Constants.NACL_KG_PER_MOL;

import org.saltern.expr.Expr;
import org.saltern.setting.Settings;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** How a MED divides its feed into distillate and brine. Nothing dissolved is volatile. */
record FeedSplit(StreamExpr feed, Expr distilled) {
    private static final double NACL_PER_SODIUM =
            NACL_KG_PER_MOL / Species.builtIn("Na").molarMassKgPerMol().orElseThrow();

    /** The distillate, in kg per kg of feed, follows from the recovery or from the target in its place. */
    static FeedSplit of(StreamExpr feed, Settings settings) {
        if (settings.has(MedSettings.RECOVERY)) {
            return new FeedSplit(feed, feed.waterFraction().times(settings.number(MedSettings.RECOVERY)));
        }
        Expr brine = settings.has(MedSettings.BRINE_TDS)
                ? feed.tds().over(settings.number(MedSettings.BRINE_TDS))
                : feed.fraction("Na").times(NACL_PER_SODIUM).over(settings.number(MedSettings.BRINE_NACL));
        return new FeedSplit(feed, Expr.ONE.minus(brine));
    }

    Expr recovery() {
        return distilled.over(feed.waterFraction());
    }

    StreamExpr distillate() {
        return feed.portion(distilled, i -> Expr.ZERO);
    }

    StreamExpr brine() {
        return feed.portion(feed.waterFraction().minus(distilled), feed::fraction);
    }
}
