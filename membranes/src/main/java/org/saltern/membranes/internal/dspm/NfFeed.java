package org.saltern.membranes.internal.dspm;

import java.util.List;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** A stream as the pore model takes it: the solutes that are present, in mol/m3, scaled to be neutral. */
final class NfFeed {

    private final WaterStream stream;
    private final double densityKgPerM3;
    private final List<Species> species;
    private final List<Solute> solutes;
    private final double[] molPerM3;
    private final double cations;
    private final double anions;

    /** @param allSolutes one for each species of the medium */
    NfFeed(WaterStream stream, Medium medium, List<Solute> allSolutes) {
        this.stream = stream;
        densityKgPerM3 = StreamExpr.of(medium, stream).density().value();
        species = medium.species().stream()
                .filter(one -> stream.fraction(one.name()) > 0)
                .toList();
        solutes = allSolutes.stream()
                .filter(one -> stream.fraction(one.name()) > 0)
                .toList();
        molPerM3 = species.stream()
                .mapToDouble(one -> stream.fraction(one.name()) * densityKgPerM3 / kgPerMol(one))
                .toArray();
        cations = equivalents(1);
        anions = equivalents(-1);
    }

    private double equivalents(int sign) {
        return IntStream.range(0, molPerM3.length)
                .mapToDouble(i -> Math.max(0, sign * species.get(i).charge()) * molPerM3[i])
                .sum();
    }

    static double kgPerMol(Species species) {
        return species.molarMassKgPerMol().orElse(OsmoticLaw.HEAVY_KG_PER_MOL);
    }

    /** Cations less anions over their sum, in equivalents; zero for a water without ions. */
    static Expr imbalance(StreamExpr stream) {
        List<Species> all = stream.medium().species();
        Expr net = Expr.sum(all.size(), i -> stream.fraction(i).times(all.get(i).charge() / kgPerMol(all.get(i))));
        Expr gross = Expr.sum(
                all.size(), i -> stream.fraction(i).times(Math.abs(all.get(i).charge()) / kgPerMol(all.get(i))));
        return net.over(gross.max(Double.MIN_NORMAL));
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
        return IntStream.range(0, molPerM3.length)
                .mapToDouble(i -> {
                    int charge = species.get(i).charge();
                    return charge == 0 ? molPerM3[i] : molPerM3[i] * mean / (charge > 0 ? cations : anions);
                })
                .toArray();
    }

    WaterStream stream() {
        return stream;
    }

    double densityKgPerM3() {
        return densityKgPerM3;
    }

    double m3PerS() {
        return stream.flowKgPerS() / densityKgPerM3;
    }

    List<Species> species() {
        return species;
    }

    List<Solute> solutes() {
        return solutes;
    }
}
