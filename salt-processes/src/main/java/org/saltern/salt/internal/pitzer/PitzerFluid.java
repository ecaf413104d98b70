package org.saltern.salt.internal.pitzer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.salt.internal.pitzer.database.PureWater;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The density and osmotic pressure of Pitzer's model, as expressions. A membrane asks for them inside its own inner
 * solver, so each species is taken as the solute it is named after and none reacts. That makes them exact to
 * differentiate and many times faster than a speciation.
 */
public final class PitzerFluid implements Fluid {
    private static final double NACL_KG_PER_MOL = 0.058443;
    /** Keeps the molalities finite at the absurd points that a search passes through. */
    private static final double LEAST_WATER = 0.3;

    @Override
    public String id() {
        return "pitzer";
    }

    @Override
    public String description() {
        return "A flow is total mass; density and osmotic pressure follow Pitzer's model for any mix of ions";
    }

    @Override
    public boolean solutesAddMass() {
        return true;
    }

    @Override
    public boolean suitsProofs() {
        return false;
    }

    @Override
    public Expr densityKgPerM3(StreamExpr stream) {
        Mixture mixture = mixture(stream.medium());
        return mixture.densityKgPerM3(molalities(mixture, stream), PureWater.at(stream.temperature()));
    }

    @Override
    public Expr osmoticPressurePa(StreamExpr stream) {
        Mixture mixture = mixture(stream.medium());
        List<Expr> m = molalities(mixture, stream);
        PureWater water = PureWater.at(stream.temperature());
        Expr osmolality = Expr.sum(m).plus(excess(mixture, m, water).times(2));
        return water.osmoticPressurePa(osmolality.times(-PureWater.KG_PER_MOL));
    }

    @Override
    public Expr viscosityPaS(StreamExpr stream) {
        return BrineViscosity.paS(stream, Fluid.super.viscosityPaS(stream.withFractions(i -> Expr.ZERO)));
    }

    private static Mixture mixture(Medium medium) {
        List<Species> species = new ArrayList<>(List.of(Species.builtIn("Na"), Species.builtIn("Cl")));
        medium.species().stream()
                .filter(one -> one.molarMassKgPerMol().isPresent())
                .forEach(species::add);
        return PitzerChemistry.of(medium).mixture(species);
    }

    /** By solute. Salt whose ions are not known counts as NaCl. */
    private static List<Expr> molalities(Mixture mixture, StreamExpr stream) {
        Expr[] m = new Expr[mixture.charges.length];
        Arrays.fill(m, Expr.ZERO);
        Expr water = stream.waterFraction().max(LEAST_WATER);
        for (int i = 0; i < stream.medium().size(); i++) {
            Species species = stream.medium().species().get(i);
            Expr molality = stream.fraction(i)
                    .over(water)
                    .over(species.molarMassKgPerMol().orElse(NACL_KG_PER_MOL));
            for (int solute : solutesOf(species, mixture)) {
                m[solute] = m[solute].plus(molality);
            }
        }
        return List.of(m);
    }

    private static List<Integer> solutesOf(Species species, Mixture mixture) {
        if (species.molarMassKgPerMol().isEmpty()) {
            return species.countsAsTds() ? List.of(mixture.indexOf("Na+"), Mixture.CHLORIDE) : List.of();
        }
        int named = mixture.indexOf(Database.formula(species.name(), species.charge()));
        return List.of(
                named >= 0 ? named : mixture.indexOf(Component.of(species).name()));
    }

    /** Half of (osmotic coefficient - 1) times the sum of the molalities. */
    private static Expr excess(Mixture mixture, List<Expr> m, PureWater water) {
        int[] z = mixture.charges;
        List<Expr> powers = TemperatureLaw.powers(water.kelvin());
        Expr strength = mixture.ionicStrength(m);
        Expr root = strength.sqrt();
        Expr equivalents = Expr.sum(z.length, i -> m.get(i).times(Math.abs(z[i])));
        Expr slope = mixture.database.osmoticSlope(water);
        Expr sum = slope.times(strength)
                .times(root)
                .over(root.times(Activities.CLOSEST_APPROACH).plus(1))
                .negate();
        for (Mixture.Pair pair : mixture.pairs) {
            Expr both = m.get(pair.cation()).times(m.get(pair.anion()));
            Database.Salt salt = pair.salt();
            if (!both.equals(Expr.ZERO)) {
                sum = sum.plus(both.times(salt.beta0
                        .at(powers)
                        .plus(salt.beta1
                                .at(powers)
                                .times(root.times(-salt.alpha1).exp()))
                        .plus(salt.beta2
                                .at(powers)
                                .times(root.times(-salt.alpha2).exp()))
                        .plus(salt.cPhi
                                .at(powers)
                                .times(equivalents)
                                .over(2 * Math.sqrt(-z[pair.cation()] * z[pair.anion()])))));
            }
        }
        for (Mixture.Mixing term : mixture.mixing) {
            Expr product = m.get(term.first())
                    .times(m.get(term.second()))
                    .times(term.third() < 0 ? Expr.of(0.5) : m.get(term.third()));
            if (!product.equals(Expr.ZERO)) {
                sum = sum.plus(product.times(term.weight().at(powers)));
            }
        }
        return mixture.database.unsymmetricalMixing
                ? sum.plus(unsymmetrical(z, m, slope.times(root).times(6)).over(strength))
                : sum;
    }

    private static Expr unsymmetrical(int[] z, List<Expr> m, Expr x) {
        Map<Integer, Expr> byCharge = new TreeMap<>();
        for (int i = 0; i < z.length; i++) {
            byCharge.merge(z[i], m.get(i), Expr::plus);
        }
        Expr sum = Expr.ZERO;
        for (Map.Entry<Integer, Expr> low : byCharge.entrySet()) {
            for (Map.Entry<Integer, Expr> high : byCharge.entrySet()) {
                int a = low.getKey();
                int b = high.getKey();
                if (a < b && a * b > 0) {
                    Expr like = UnsymmetricalMixing.logSlope(x.times(a * a))
                            .plus(UnsymmetricalMixing.logSlope(x.times(b * b)));
                    Expr theta = UnsymmetricalMixing.logSlope(x.times(a * b)).minus(like.over(2));
                    sum = sum.plus(
                            low.getValue().times(high.getValue()).times(theta).times(a * b / 8.0));
                }
            }
        }
        return sum;
    }
}
