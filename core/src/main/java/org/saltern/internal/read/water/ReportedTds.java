package org.saltern.internal.read.water;

import java.util.List;
import java.util.Optional;
import org.saltern.input.Value;
import org.saltern.internal.read.document.Node;
import org.saltern.quantity.Quantity;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** A TDS that is given together with single solutes, and includes them. It checks a full analysis, and completes a partial one. */
record ReportedTds(Node place, Quantity value) {
    /** A residue dried at 180 C and a sum of ions differ by a few per cent even in a good analysis. */
    private static final double SUSPECT_GAP = 0.15;

    private static final double LEAST_SHARE = 0.7;

    /** Ions that make up this much are the whole water, however few they are. */
    private static final double WHOLE_SHARE = 0.95;

    private static final List<String> MAJOR_IONS = List.of("Na", "Ca", "Mg", "Cl", "SO4");

    /** Takes it out of the sample. In a map without ions, TDS is a salt of its own beside the other solutes. */
    static Optional<ReportedTds> takeFrom(MeasuredWater sample, Node water, boolean fromFile) {
        Optional<Species> tds = sample.concentrations().keySet().stream()
                .filter(one -> one.name().equals(Species.TDS))
                .findFirst();
        boolean hasOtherSolids = sample.alkalinity().isPresent()
                || sample.carbon().isPresent()
                || sample.concentrations().keySet().stream()
                                .filter(Species::countsAsTds)
                                .count()
                        > 1;
        return tds.filter(one -> hasIons(sample) || (fromFile && hasOtherSolids))
                .map(sample.concentrations()::remove)
                .map(value -> new ReportedTds(water.section(Species.TDS), value));
    }

    private static boolean hasIons(MeasuredWater sample) {
        return sample.concentrations().keySet().stream().anyMatch(one -> one.charge() != 0);
    }

    private double shareOf(StreamExpr water, double fraction) {
        return fraction
                / MeasuredWater.fraction(value, Species.builtIn(Species.TDS), water)
                        .value();
    }

    /** Whether the sample lacks a major ion, and its solutes fall short of this. */
    boolean completes(MeasuredWater sample, StreamExpr solutes) {
        boolean full = MAJOR_IONS.stream().allMatch(sample::gives)
                && (sample.hasAlkalinity() || sample.carbon().isPresent());
        return !full && shareOf(solutes, solutes.tds().value()) < WHOLE_SHARE;
    }

    void check(StreamExpr water, boolean fromFile) {
        double share = shareOf(water, water.tds().value());
        if (!Double.isFinite(share)) {
            return;
        }
        String comparison =
                "the ions add up to " + Quantity.of(100 * share, "%").rounded(3) + " of the reported TDS of " + value;
        if (share < LEAST_SHARE) {
            place.fault(comparison + ", so either could be meant; add the missing ions, or delete the TDS or the ions");
        } else if (!fromFile && share > 1 + SUSPECT_GAP) {
            place.faultAtKey(comparison + ", but a TDS beside ions includes them; correct it, or leave TDS out");
        } else if (Math.abs(share - 1) > SUSPECT_GAP) {
            place.warn(": " + comparison + "; an ion may be missing or in the wrong unit");
        } else if (!fromFile) {
            place.warn(": " + comparison + "; the water is its ions, and the TDS only a check");
        }
    }

    void warnOfRest(StreamExpr water) {
        place.warn(": the analysis is partial, so "
                + rest(water).rounded(4) + " of the TDS of " + value
                + " is lumped as salt of unknown ions. It counts as NaCl in the chemistry, so the pH and the"
                + " saturation indices are estimates, and scale from ions that are not listed is not foreseen");
    }

    private Quantity rest(StreamExpr water) {
        return new Quantity(
                value.value() * shareOf(water, water.fraction(Species.TDS).value()), value.unit());
    }

    /** A file's values as a map that gives the same water. */
    Value.Table asMap(Value.Table file, MeasuredWater sample, StreamExpr water) {
        if (sample.total().isEmpty()) {
            return file.without(Species.TDS);
        }
        return hasIons(sample) ? file : file.with(Species.TDS, Value.of(rest(water)));
    }
}
