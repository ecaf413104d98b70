package org.saltern.internal.plant;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.saltern.expr.Expr;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** The ways to state a concentration, each as a multiple of the mass fraction. */
public final class Concentrations {
    private static final Dimension MOLAR = Dimension.AMOUNT.over(Dimension.VOLUME);
    private static final Dimension MOLAL = Dimension.AMOUNT.over(Dimension.MASS);

    private Concentrations() {}

    public static boolean isConcentration(Measure unit) {
        Dimension dimension = unit.dimension();
        return isMolar(unit)
                || dimension.equals(Dimension.DENSITY)
                || (dimension.equals(Dimension.NONE) && !unit.symbol().isEmpty());
    }

    public static boolean isMolar(Measure unit) {
        return unit.dimension().equals(MOLAR) || unit.dimension().equals(MOLAL);
    }

    /** The concentration, in the SI form of the unit, that a mass fraction of 1 stands for. */
    public static Expr perFraction(
            Measure unit, Species species, Supplier<Expr> density, Supplier<Expr> waterFraction) {
        Expr factor = Expr.of(isMolar(unit) ? 1 / species.molarMassKgPerMol().orElseThrow() : 1);
        if (unit.dimension().length() != 0) {
            return factor.times(density.get());
        }
        return unit.symbol().contains("kgw") ? factor.over(waterFraction.get()) : factor;
    }

    /** The concentration of a species in a stream; for TDS, of all its dissolved solids. */
    public static Expr of(StreamExpr stream, Species species, Measure unit) {
        return of(stream, stream::fraction, species, unit);
    }

    /** The same from other amounts than the stream's mass fractions, such as its loads. */
    public static Expr of(StreamExpr stream, IntFunction<Expr> amounts, Species species, Measure unit) {
        List<Species> all = stream.medium().species();
        boolean tds = species.name().equals(Species.TDS);
        IntPredicate counts =
                i -> tds ? all.get(i).countsAsTds() : all.get(i).name().equals(species.name());
        return Expr.sum(all.size(), i -> counts.test(i) ? amounts.apply(i) : Expr.ZERO)
                .times(perFraction(unit, species, stream::density, stream::waterFraction));
    }
}
