package org.saltern.salt.internal.pitzer.database;

import static org.saltern.water.Constants.GAS_CONSTANT;
import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import java.util.Arrays;
import java.util.List;
import org.saltern.expr.Expr;

/** A coefficient as {@code a + b T + c / T + d ln T + e / T^2 + f T^2}, which holds every published form. */
public final class TemperatureLaw {
    public static final double LN_10 = Math.log(10);
    static final int TERMS = 6;
    public static final TemperatureLaw ZERO = new TemperatureLaw(new double[TERMS]);
    public static final TemperatureLaw ONE = new TemperatureLaw(1, 0, 0, 0, 0, 0);

    private final double[] weights;

    private TemperatureLaw(double... weights) {
        this.weights = weights;
    }

    /** Gives ln K, from {@code log10 K = a + b T + c / T + d log10 T + e / T^2 + f T^2}. */
    static TemperatureLaw fittedLogK(double... given) {
        double[] weights = Arrays.copyOf(given, TERMS);
        weights[3] /= LN_10;
        return ZERO.plus(LN_10, new TemperatureLaw(weights));
    }

    /** Gives ln K, from log10 K at 25 C and a constant heat of reaction. */
    static TemperatureLaw vantHoff(double logK, double joulesPerMol) {
        double slope = joulesPerMol / GAS_CONSTANT;
        return new TemperatureLaw(LN_10 * logK + slope / STANDARD_TEMPERATURE_K, 0, -slope, 0, 0, 0);
    }

    /** From the value at 25 C, then the weights of the changes since 25 C in 1/T, ln T, T, T^2 and 1/T^2. */
    public static TemperatureLaw aboutReference(double... given) {
        double[] a = Arrays.copyOf(given, TERMS);
        double change = new TemperatureLaw(0, a[3], a[1], a[2], a[5], a[4]).at(powers(STANDARD_TEMPERATURE_K));
        return new TemperatureLaw(a[0] - change, a[3], a[1], a[2], a[5], a[4]);
    }

    /** What all laws share at one temperature. */
    public static double[] powers(double kelvin) {
        return new double[] {1, kelvin, 1 / kelvin, Math.log(kelvin), 1 / (kelvin * kelvin), kelvin * kelvin};
    }

    public static List<Expr> powers(Expr kelvin) {
        return List.of(Expr.ONE, kelvin, kelvin.pow(-1), kelvin.log(), kelvin.pow(-2), kelvin.pow(2));
    }

    public TemperatureLaw plus(double factor, TemperatureLaw other) {
        double[] sum = new double[TERMS];
        for (int k = 0; k < TERMS; k++) {
            sum[k] = weights[k] + factor * other.weights[k];
        }
        return new TemperatureLaw(sum);
    }

    public boolean isZero() {
        return Arrays.stream(weights).allMatch(weight -> weight == 0);
    }

    public double at(double[] powers) {
        double sum = 0;
        for (int k = 0; k < TERMS; k++) {
            sum += weights[k] * powers[k];
        }
        return sum;
    }

    public Expr at(List<Expr> powers) {
        return Expr.sum(TERMS, k -> powers.get(k).times(weights[k]));
    }
}
