package org.saltern.membranes.internal.shortcut;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.published;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.membranes.internal.common.IonData;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The two sets of NF rejections of the Hybrid RO/NF/salt thesis, as functions of the feed's TDS up to 39 g/L: lines
 * for each ion (Table 5), and cubics for each class of charge (Table 19).
 */
final class NfRejection {
    private static final String CUBIC = "cubic";
    private static final double LITRES_PER_M3 = 1000;
    private static final Provenance TABLE_5 =
            published("Hybrid RO/NF/salt thesis, Table 5; CO3, which it lacks, is taken as SO4");

    static final Setting MODEL = Setting.choice(
                    "model", "Rejections from a line for each ion, or from a cubic for each charge", "linear", CUBIC)
            .byDefault("linear", published("Hybrid RO/NF/salt thesis, its main case study"));
    static final Setting REJECTION = Setting.perSpecies(
                    "rejection", "", "Rejection at zero feed TDS; the cubic model uses it for uncharged species only")
            .within(0, 1)
            .byDefault(
                    Value.table(
                            "Ca", 0.989, "Na", 0.7303, "Cl", 0.7641, "Mg", 0.9913, "K", 0.7781, "SO4", 0.9938, "HCO3",
                            0.8801, "CO3", 0.9938),
                    TABLE_5);
    static final Setting REJECTION_SLOPE = Setting.perSpecies(
                    "rejection_slope", "L/g", "Fall in rejection for each g/L of feed TDS; none if not given")
            .within(-1, 1)
            .byDefault(
                    Value.table(
                            "Ca", 0.0084, "Na", 0.0098, "Cl", 0.0102, "Mg", 0.0076, "K", 0.0105, "SO4", 0.0004, "HCO3",
                            0.0073, "CO3", 0.0004),
                    TABLE_5);

    static final Setting UNCHARGED_REJECTION = Setting.perSpecies(
                    "uncharged_rejection", "", "For an uncharged species that rejection does not list")
            .within(0, 1)
            .byDefault(
                    Value.table("B", 0, "SiO2", 0, "CO2", 0),
                    assumed("small uncharged molecules pass NF, so none of them is counted as removed"));

    private NfRejection() {}

    /** By species, the permeate's concentration over the feed's. */
    static IntFunction<Expr> passages(Settings settings, StreamExpr feed) {
        Expr gramsPerLitre = feed.tds().times(LITRES_PER_M3);
        boolean cubic = settings.text(MODEL).equals(CUBIC);
        Map<String, Expr> intercepts = settings.perSpecies(REJECTION);
        Map<String, Expr> slopes = settings.perSpecies(REJECTION_SLOPE);
        return i -> {
            Species species = feed.medium().species().get(i);
            Optional<Expr> assumed = IonData.ofUncharged(species, intercepts, settings, UNCHARGED_REJECTION);
            Expr rejection;
            if (assumed.isPresent()) {
                rejection = assumed.get();
            } else if (cubic && species.charge() != 0) {
                rejection = cubicPercent(species.charge(), gramsPerLitre).over(100);
            } else {
                String key = IonData.keyFor(species, intercepts, settings, REJECTION);
                Expr slope = slopes.getOrDefault(species.name(), slopes.getOrDefault(key, Expr.ZERO));
                rejection = Objects.requireNonNull(intercepts.get(key)).minus(slope.times(gramsPerLitre));
            }
            return Expr.ONE.minus(rejection.clip(0, 1));
        };
    }

    private static Expr cubicPercent(int charge, Expr g) {
        return switch (charge) {
            case 1 -> g.polynomial(78.105, -3.6349, 0.0643, -0.0004);
            case -1 -> g.polynomial(14.072, -0.6323, 0.0121, -0.00007);
            default -> g.polynomial(98.748, -0.4963);
        };
    }
}
