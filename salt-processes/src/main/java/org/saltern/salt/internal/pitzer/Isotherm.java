package org.saltern.salt.internal.pitzer;

import java.util.List;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.salt.internal.pitzer.database.PureWater;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;

/** The terms of a mixture's {@link ExcessGibbs} energy at one temperature, as arrays. Immutable. */
final class Isotherm {
    /** The terms of one group. */
    static final class Terms {
        final int function;
        final int third;
        final int[] first;
        final int[] second;
        final double[] weights;

        private Terms(ExcessGibbs.Group group, List<ExcessGibbs.Term> terms, double[] powers) {
            function = group.function();
            third = group.third();
            first = new int[terms.size()];
            second = new int[terms.size()];
            weights = new double[terms.size()];
            for (int k = 0; k < weights.length; k++) {
                ExcessGibbs.Term term = terms.get(k);
                first[k] = term.first();
                second[k] = term.second();
                weights[k] = term.weight().at(powers);
            }
        }
    }

    final double kelvin;
    final PureWater water;
    final double[] powers;
    /** A phi. */
    final Expr slope;

    final Terms[] groups;
    /** Beta 0, beta 1 and C phi of KCl, on which the MacInnes scale rests; empty if that scale is not used. */
    final double[] potassiumChloride;

    Isotherm(Mixture mixture, double kelvin) {
        this.kelvin = kelvin;
        water = PureWater.at(Expr.of(kelvin));
        powers = TemperatureLaw.powers(water.kelvin().value());
        slope = mixture.database.osmoticSlope(water);
        groups = mixture.gibbs.terms.entrySet().stream()
                .map(group -> new Terms(group.getKey(), group.getValue(), powers))
                .toArray(Terms[]::new);
        Database.Salt salt = mixture.database.salts.get(List.of("K+", "Cl-"));
        potassiumChloride = salt == null || !mixture.database.macInnesScale
                ? new double[0]
                : new double[] {salt.beta0.at(powers), salt.beta1.at(powers), salt.cPhi.at(powers)};
    }
}
