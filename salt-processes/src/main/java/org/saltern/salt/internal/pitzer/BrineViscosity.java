package org.saltern.salt.internal.pitzer;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.List;
import java.util.function.Predicate;
import org.saltern.expr.Expr;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * Laliberte's mixing rule, with his coefficients of J. Chem. Eng. Data 54 (2009) 1725 as the library thermo tabulates
 * them. The rule is for salts, so each ion is shared among its counter-ions by their equivalents. An ion without data
 * counts as Na, Ca, Cl or SO4 by its charge, CaSO4 as MgSO4, and what has no charge as NaCl.
 */
final class BrineViscosity {
    private record Salt(double v1, double v2, double v3, double v4, double v5, double v6) {
        /** The logarithm of the salt's own viscosity in mPa s. */
        Expr ln(Expr salinity, Expr celsius) {
            return salinity.pow(v2)
                    .times(v1)
                    .plus(v3)
                    .over(celsius.times(v4).plus(1))
                    .minus(salinity.pow(v6).times(v5).plus(1).log());
        }
    }

    private record Cation(Predicate<Species> covers, Salt chloride, Salt sulphate) {}

    private static final Salt NACL = new Salt(16.2218, 1.32293, 1.48486, 0.00746913, 30.7802, 2.05827);
    private static final Salt KCL = new Salt(6.48806, 1.31753, -0.777821, 0.0927156, -1.30020, 2.08121);
    private static final Salt MGCL2 = new Salt(35.3996, 2.73271, 3.92974, 0.0204321, -1.11965, 0.144942);
    private static final Salt CACL2 = new Salt(32.0144, 0.788104, -1.14120, 0.00270011, 776_517, 5.83888);
    private static final Salt NA2SO4 = new Salt(26.5190, 1.57461, 3.49663, 0.0103880, 106.225, 2.97377);
    private static final Salt K2SO4 = new Salt(18.9684, 0.243209, -3.21552, 0.000933793, 129_432, 2.39192);
    private static final Salt MGSO4 = new Salt(75.3322, 2.22799, 6.58442, 0.00784501, 1650.84, 5.48823);

    private static final List<Cation> CATIONS = List.of(
            new Cation(ion -> ion.charge() == 1 && !ion.name().equals("K"), NACL, NA2SO4),
            new Cation(ion -> ion.charge() == 1 && ion.name().equals("K"), KCL, K2SO4),
            new Cation(ion -> ion.charge() > 1 && ion.name().equals("Mg"), MGCL2, MGSO4),
            new Cation(ion -> ion.charge() > 1 && !ion.name().equals("Mg"), CACL2, MGSO4));

    /** The fits have no slope in pure water, and that of MgCl2 has a pole at a salinity of 0.46. */
    private static final double THINNEST = 1e-6;

    private static final double STRONGEST = 0.36;
    /** In equivalents per kg. A water that lacks one kind of ion is taken to have a trace of Na or Cl. */
    private static final double TRACE = 1e-9;

    private BrineViscosity() {}

    static Expr paS(StreamExpr brine, Expr waterPaS) {
        Expr celsius = brine.temperature().minus(ZERO_CELSIUS_K).max(0);
        Expr salinity = brine.tds().clip(THINNEST, STRONGEST);
        Predicate<Species> chlorides = ion -> ion.charge() == -1;
        Predicate<Species> sulphates = ion -> ion.charge() < -1;
        Expr cations = equivalents(brine, ion -> ion.charge() > 0).plus(TRACE);
        Expr sulphateShare = equivalents(brine, sulphates)
                .over(equivalents(brine, chlorides.or(sulphates)).plus(TRACE));
        Expr lnWater = waterPaS.times(1000).log();

        // Each salt adds to what the same mass of NaCl would give.
        Expr lnNacl = NACL.ln(salinity, celsius);
        Expr rise = brine.tds().times(lnNacl.minus(lnWater));
        for (Cation cation : CATIONS) {
            Expr own = mass(brine, cation.covers());
            Expr share = equivalents(brine, cation.covers()).over(cations);
            Expr chloride = own.times(Expr.ONE.minus(sulphateShare)).plus(share.times(mass(brine, chlorides)));
            Expr sulphate = own.times(sulphateShare).plus(share.times(mass(brine, sulphates)));
            rise = rise.plus(chloride.times(
                            cation.chloride().ln(salinity, celsius).minus(lnNacl)))
                    .plus(sulphate.times(cation.sulphate().ln(salinity, celsius).minus(lnNacl)));
        }
        return waterPaS.times(rise.exp());
    }

    private static Expr mass(StreamExpr brine, Predicate<Species> counted) {
        List<Species> species = brine.medium().species();
        return Expr.sum(species.size(), i -> counted.test(species.get(i)) ? brine.fraction(i) : Expr.ZERO);
    }

    private static Expr equivalents(StreamExpr brine, Predicate<Species> counted) {
        List<Species> species = brine.medium().species();
        return Expr.sum(species.size(), i -> {
            Species one = species.get(i);
            double kgPerMol = one.molarMassKgPerMol().orElse(Double.POSITIVE_INFINITY);
            return counted.test(one) ? brine.fraction(i).times(Math.abs(one.charge()) / kgPerMol) : Expr.ZERO;
        });
    }
}
