package org.saltern.salt.internal.pitzer;

import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.pitzer.UnsymmetricalMixing.Integral;

/** The factor f(I) by which a term of the {@link ExcessGibbs} energy depends on the ionic strength. */
sealed interface StrengthFunction {
    /**
     * What all functions are taken at.
     *
     * @param root of the ionic strength
     * @param slope A phi
     * @param integral the approximation of Pitzer's J to use
     */
    record Point(Expr strength, Expr root, Expr slope, Function<Expr, Integral> integral) {}

    /**
     * The function, and what takes its place in (phi - 1) times the sum of the molalities.
     *
     * @param osmotic (degree - 1) f + I df/dI, in closed form
     */
    record Value(Expr gibbs, Expr osmotic) {}

    /** How many molalities the terms with this function multiply. */
    default int degree() {
        return 2;
    }

    Value at(Point point);

    /** For terms that do not depend on the ionic strength. */
    record Constant(int degree) implements StrengthFunction {
        @Override
        public Value at(Point point) {
            return new Value(Expr.ONE, Expr.of(degree - 1));
        }
    }

    /** The long-range term. */
    record DebyeHueckel() implements StrengthFunction {
        /** Pitzer's b, in (kg/mol)^0.5. */
        private static final double B = 1.2;

        @Override
        public int degree() {
            return 0;
        }

        @Override
        public Value at(Point point) {
            Expr limiting = point.slope().times(point.strength());
            Expr screening = point.root().times(B).plus(1);
            return new Value(
                    limiting.times(screening.log()).times(-4 / B),
                    limiting.times(point.root()).over(screening).times(-2));
        }
    }

    /** Pitzer's g(alpha sqrt I), which multiplies beta 1 and beta 2. */
    record Decay(double alpha) implements StrengthFunction {
        @Override
        public Value at(Point point) {
            Expr exponent = point.root().times(-alpha);
            Expr decay = exponent.exp();
            Expr rest = exponent.minus(1).times(decay).plus(1);
            return new Value(rest.over(point.strength()).times(2 / (alpha * alpha)), decay);
        }
    }

    /** The electrostatic part of theta, for ions of one sign whose charges have these two sizes. */
    record Unsymmetrical(int low, int high) implements StrengthFunction {
        @Override
        public Value at(Point point) {
            Expr x = point.slope().times(point.root()).times(6);
            Integral mixed = point.integral().apply(x.times(low * high));
            Integral lows = point.integral().apply(x.times(low * low));
            Integral highs = point.integral().apply(x.times(high * high));
            Expr value = mixed.value().minus(lows.value().plus(highs.value()).over(2));
            Expr slope = mixed.logSlope()
                    .minus(lows.logSlope().plus(highs.logSlope()).over(2));
            return new Value(
                    value.over(point.strength()).times(low * high / 4.0),
                    slope.over(point.strength()).times(low * high / 8.0));
        }
    }
}
