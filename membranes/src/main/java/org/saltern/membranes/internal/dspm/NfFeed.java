package org.saltern.membranes.internal.dspm;

import java.util.List;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.IonData;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/**
 * A stream as the pore model takes it: the species that are present, in mol/m3, scaled to be neutral.
 *
 * @param cations in eq/m3, before that scaling, as are the anions
 */
record NfFeed(
        WaterStream stream,
        double densityKgPerM3,
        List<Species> species,
        List<Solute> solutes,
        double cations,
        double anions) {
    /** @param allSolutes one for each species of the medium */
    static NfFeed of(WaterStream stream, Medium medium, List<Solute> allSolutes) {
        StreamExpr water = StreamExpr.of(medium, stream);
        double density = water.density().value();
        return new NfFeed(
                stream,
                density,
                medium.species().stream()
                        .filter(one -> stream.fraction(one.name()) > 0)
                        .toList(),
                allSolutes.stream()
                        .filter(one -> stream.fraction(one.name()) > 0)
                        .toList(),
                IonData.molPerKg(water, one -> Math.max(0, one.charge())).value() * density,
                IonData.molPerKg(water, one -> Math.max(0, -one.charge())).value() * density);
    }

    static double kgPerMol(Species species) {
        return species.molarMassKgPerMol().orElse(OsmoticLaw.HEAVY_KG_PER_MOL);
    }

    /** Cations less anions over their sum, in equivalents; zero for a water without ions. */
    static Expr imbalance(StreamExpr water) {
        Expr gross = IonData.molPerKg(water, one -> Math.abs(one.charge()));
        return IonData.molPerKg(water, Species::charge).over(gross.max(Double.MIN_NORMAL));
    }

    double imbalance() {
        return cations == anions ? 0 : (cations - anions) / (cations + anions);
    }

    boolean lacksCounterIons() {
        return (cations == 0) != (anions == 0);
    }

    /** Cations and anions each move half of the way. */
    double[] neutralMolPerM3() {
        double mean = (cations + anions) / 2;
        return species.stream()
                .mapToDouble(one -> {
                    double molPerM3 = stream.fraction(one.name()) * densityKgPerM3 / kgPerMol(one);
                    return one.charge() == 0 ? molPerM3 : molPerM3 * mean / (one.charge() > 0 ? cations : anions);
                })
                .toArray();
    }

    double m3PerS() {
        return stream.flowKgPerS() / densityKgPerM3;
    }
}
