package org.saltern.internal.fluid;

import static org.saltern.water.Constants.GAS_CONSTANT;
import static org.saltern.water.Constants.NACL_KG_PER_MOL;

import java.util.List;
import org.saltern.expr.Expr;
import org.saltern.water.Fluid;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** The idealised water of most publications: 1 m3 weighs 1 t whatever is dissolved in it. */
public final class IdealFluid implements Fluid {
    private static final Expr DENSITY = Expr.of(1000);
    /** Salt whose ions are not known counts as NaCl: two particles in 58.443 g. */
    private static final double LUMPED_KG_PER_MOL = NACL_KG_PER_MOL / 2;

    @Override
    public String id() {
        return "ideal";
    }

    @Override
    public String description() {
        return "1 m3 is 1 t, solutes ride on the flow, and osmotic pressure follows van 't Hoff's law";
    }

    @Override
    public boolean solutesAddMass() {
        return false;
    }

    @Override
    public Expr densityKgPerM3(StreamExpr stream) {
        return DENSITY;
    }

    @Override
    public Expr osmoticPressurePa(StreamExpr stream) {
        List<Species> species = stream.medium().species();
        Expr molPerKg = Expr.sum(species.size(), i -> {
            Species one = species.get(i);
            return stream.fraction(i)
                    .over(one.molarMassKgPerMol()
                            .orElse(one.countsAsTds() ? LUMPED_KG_PER_MOL : Double.POSITIVE_INFINITY));
        });
        return molPerKg.times(DENSITY).times(stream.temperature()).times(GAS_CONSTANT);
    }
}
