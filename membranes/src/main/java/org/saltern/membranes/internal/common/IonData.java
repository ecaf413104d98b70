package org.saltern.membranes.internal.common;

import static org.saltern.setting.Provenance.assumed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Looks up a membrane's data for a species, letting a major ion of like charge stand in for an ion without any. */
public final class IonData {
    private static final String LIKE_CHARGE = "like-charge";

    public static final Setting OTHER_IONS = Setting.choice(
                    "other_ions",
                    "An ion without data behaves as Na, Cl, Mg or SO4, whichever has its charge, or is refused",
                    LIKE_CHARGE,
                    "refuse")
            .byDefault(LIKE_CHARGE, assumed("charge is what mostly sets the rejection of an ion"));

    private IonData() {}

    /** What is assumed for an uncharged species; empty if the case gives its own value, or nothing is assumed. */
    public static Optional<Expr> ofUncharged(
            Species species, Map<String, Expr> given, Settings settings, Setting assumed) {
        return given.containsKey(species.name())
                ? Optional.empty()
                : Optional.ofNullable(settings.perSpecies(assumed).get(species.name()));
    }

    /** The name under which a per-species setting, whose entries are {@code data}, holds this species' value. */
    public static String keyFor(Species species, Map<String, Expr> data, Settings settings, Setting setting) {
        if (data.containsKey(species.name())) {
            return species.name();
        }
        if (species.charge() != 0 && settings.text(OTHER_IONS).equals(LIKE_CHARGE)) {
            String standIn = majorIonOf(species.charge());
            if (data.containsKey(standIn)) {
                return standIn;
            }
        }
        throw settings.refuse(
                setting,
                "this membrane has no " + setting.name() + " for " + species.name() + "; give it as a fraction, as in "
                        + setting.name() + ": {" + species.name() + ": 0.5} beside its type"
                        + (species.name().equals(Species.TDS)
                                ? ", or list the water's ions"
                                : ", or leave " + species.name() + " out of the water"));
    }

    /** The sum of the moles in a kg of a stream, each times a weight such as its charge. Lumped species add nothing. */
    public static Expr molPerKg(StreamExpr water, ToIntFunction<Species> weight) {
        List<Species> all = water.medium().species();
        return Expr.sum(
                all.size(),
                i -> water.fraction(i)
                        .times(weight.applyAsInt(all.get(i))
                                / all.get(i).molarMassKgPerMol().orElse(Double.POSITIVE_INFINITY)));
    }

    public static String majorIonOf(int charge) {
        if (charge > 0) {
            return charge == 1 ? "Na" : "Mg";
        }
        return charge == -1 ? "Cl" : "SO4";
    }
}
