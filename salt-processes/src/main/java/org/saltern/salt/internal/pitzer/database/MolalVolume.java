package org.saltern.salt.internal.pitzer.database;

import java.util.Arrays;
import org.saltern.expr.Expr;

/** The volume of a solute by temperature and ionic strength (Appelo, Parkhurst and Post 2014). */
public final class MolalVolume {
    static final int TERMS = 10;
    public static final MolalVolume NONE = new MolalVolume();
    private static final double CM3_BAR_PER_CAL = 41.84;
    private static final double BAR = 2600 + PureWater.ATMOSPHERE_BAR;

    private final double[] a;

    /** The terms are a1 to a4, the Born weight, the ion size, and i1 to i4. */
    MolalVolume(double... given) {
        a = Arrays.copyOf(given, TERMS);
        if (given.length < TERMS) {
            a[TERMS - 1] = 1;
        }
    }

    /** Assumed for a solute with no data: 0.4 mL/g, as for common salts. */
    public static MolalVolume guessed(double kgPerMol) {
        return new MolalVolume(400 * kgPerMol / (0.1 * CM3_BAR_PER_CAL));
    }

    public Expr m3PerMol(int charge, PureWater water, Expr ionicStrength) {
        Expr warmth = water.kelvin().minus(228);
        Expr cold = warmth.pow(-1);
        Expr root = ionicStrength.sqrt();
        Expr dilute = cold.times(a[2] + 1e4 * a[3] / BAR)
                .plus(0.1 * a[0] + 100 * a[1] / BAR)
                .minus(water.bornSlope().times(1e5 * a[4]))
                .times(CM3_BAR_PER_CAL);
        Expr screening = water.volumeSlope()
                .times(root)
                .times(0.5 * charge * charge)
                .over(water.inverseDebyeLength().times(root).times(a[5]).plus(1));
        Expr crowding = cold.times(a[7]).plus(warmth.times(a[8])).plus(a[6]).times(ionicStrength.pow(a[9]));
        return dilute.plus(screening).plus(crowding).times(1e-6);
    }
}
