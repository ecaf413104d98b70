package org.saltern.internal.plant;

import org.saltern.cost.Ledger;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.water.StreamExpr;

/**
 * What a pipe costs and the least it may carry, in SI and US dollars.
 *
 * @param lengthM zero if the case gives none
 * @param capitalPerM for each metre, whatever the flow
 * @param capitalPerMPerFlow for each metre and each m3/s
 * @param concavePerS at a flow of 1 m3/s; it follows the flow to the power of {@code exponent}
 */
public record PipePrice(
        double lengthM,
        double capitalPerM,
        double capitalPerMPerFlow,
        double fixedPerS,
        double perM3,
        double concavePerS,
        double exponent,
        double leastKgPerS,
        Measure leastShownIn) {
    /** The lines of a set of pipes, summed. */
    public static final class Bill {
        private Expr capital = Expr.ZERO;
        private Expr yearly = Expr.ZERO;
        private Expr running = Expr.ZERO;

        /** What a pipe costs for being there. */
        public Bill addFixed(PipePrice price, Expr built) {
            capital = capital.plus(built.times(price.lengthM * price.capitalPerM));
            yearly = yearly.plus(built.times(price.fixedPerS * Plant.SECONDS_PER_YEAR));
            return this;
        }

        public Bill addVariable(PipePrice price, StreamExpr stream) {
            Expr volume = stream.volumeFlow();
            capital = capital.plus(volume.times(price.lengthM * price.capitalPerMPerFlow));
            running = running.plus(volume.times(price.perM3));
            if (price.concavePerS != 0) {
                yearly = yearly.plus(volume.pow(price.exponent).times(price.concavePerS * Plant.SECONDS_PER_YEAR));
            }
            return this;
        }

        public void post(Ledger ledger) {
            if (!capital.equals(Expr.ZERO)) {
                ledger.capital("piping", capital);
            }
            ledger.yearly("yearly charges", yearly).operating("conveyance", running);
        }
    }

    public boolean hasFixedPart() {
        return lengthM * capitalPerM != 0 || fixedPerS != 0;
    }

    public boolean isFree() {
        return capitalPerM == 0 && capitalPerMPerFlow == 0 && fixedPerS == 0 && perM3 == 0 && concavePerS == 0;
    }
}
