package org.saltern.salt.internal.pitzer;

import org.saltern.expr.Expr;

/** Pitzer's integral J(x) for ions of one sign and unlike charge. */
final class UnsymmetricalMixing {
    private static final double[] UP_TO_ONE = {
        1.925154014814667,
        -0.060076477753119,
        -0.029779077456514,
        -0.007299499690937,
        0.000388260636404,
        0.000636874599598,
        0.000036583601823,
        -0.000045036975204,
        -0.000004537895710,
        0.000002937706971,
        0.000000396566462,
        -0.000000202099617,
        -0.000000025267769,
        0.000000013522610,
        0.000000001229405,
        -0.000000000821969,
        -0.000000000050847,
        0.000000000046333,
        0.000000000001943,
        -0.000000000002563,
        -0.000000000010991
    };
    private static final double[] ABOVE_ONE = {
        0.628023320520852,
        0.462762985338493,
        0.150044637187895,
        -0.028796057604906,
        -0.036552745910311,
        -0.001668087945272,
        0.006519840398744,
        0.001130378079086,
        -0.000887171310131,
        -0.000242107641309,
        0.000087294451594,
        0.000034682122751,
        -0.000004583768938,
        -0.000003548684306,
        -0.000000250453880,
        0.000000216991779,
        0.000000080779570,
        0.000000004558555,
        -0.000000006944757,
        -0.000000002849257,
        0.000000000237816
    };

    /** J, and x times its slope. */
    record Integral(Expr value, Expr logSlope) {}

    private UnsymmetricalMixing() {}

    /** Harvie's (1981) Chebyshev series, for a constant. */
    static Integral series(Expr constant) {
        double x = constant.value();
        boolean small = x <= 1;
        double[] series = small ? UP_TO_ONE : ABOVE_ONE;
        double power = small ? 4 * Math.pow(x, 0.2) : 40 / 9.0 * Math.pow(x, -0.1);
        double z = power - (small ? 2 : 22 / 9.0);
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        double d0 = 0;
        double d1 = 0;
        double d2 = 0;
        for (int k = series.length - 1; k >= 0; k--) {
            b2 = b1;
            b1 = b0;
            d2 = d1;
            d1 = d0;
            b0 = z * b1 - b2 + series[k];
            d0 = b1 + z * d1 - d2;
        }
        return new Integral(
                Expr.of(x / 4 - 1 + (b0 - b2) / 2), Expr.of(x / 4 + (small ? 0.2 : -0.1) * power * (d0 - d2) / 2));
    }

    /** Pitzer's (1975) approximation, which takes a tenth of the nodes that the series would. */
    static Integral closedForm(Expr x) {
        Expr decay = x.pow(0.528).times(-0.0120);
        Expr tail = x.pow(-0.7237).times(decay.exp()).times(4.581);
        return new Integral(
                x.over(tail.plus(4)),
                x.times(tail.times(decay.times(-0.528).plus(1.7237)).plus(4))
                        .over(tail.plus(4).pow(2)));
    }
}
