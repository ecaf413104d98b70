package org.saltern.salt.internal.pitzer;

import static org.saltern.water.Constants.NACL_KG_PER_MOL;
import static org.saltern.water.Constants.WATER_KG_PER_MOL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.salt.internal.pitzer.database.PureWater;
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
        Expr osmolality = mixture.gibbs.osmolality(m, mixture.ionicStrength(m), water);
        return water.osmoticPressurePa(osmolality.times(-WATER_KG_PER_MOL));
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
        return List.of(named >= 0 ? named : mixture.componentOf(species));
    }
}
