package org.saltern.membranes.internal.ed;

import static org.saltern.setting.Provenance.assumed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.input.Spelling;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** A water's ions and salts, listed as salts. Free cations pair with free anions in proportion to their charge. */
final class Electrolyte {
    private static final String UNCHARGED = "uncharged";

    /** Keeps shares defined in pure water. In eq/m3. */
    private static final double TRACE = 1e-9;

    private static final Setting FORMULA = Setting.text("formula", "Such as NaCl or Ca(NO3)2, or the word uncharged");
    static final Setting SALTS = Setting.namedGroups(
            "salts", "By species, the salt it stands for, where its name is not that salt's formula", FORMULA);
    static final Setting TDS_SALT = Setting.text("tds_salt", "The salt that lumped TDS stands for")
            .byDefault("NaCl", assumed("the main salt of most saline waters"));

    /** An amount of a salt, in eq/m3. */
    private record Part(Salt salt, Expr equivalents) {}

    private final Settings settings;
    private final List<Species> species;
    private final List<Part> parts = new ArrayList<>();
    private final BitSet charged = new BitSet();
    private final Map<Species, Expr> cations = new LinkedHashMap<>();
    private final Map<Species, Expr> anions = new LinkedHashMap<>();
    private Expr equivalents = Expr.ZERO;
    private Expr ionicStrength = Expr.ZERO;

    Electrolyte(Settings settings, StreamExpr water) {
        this.settings = settings;
        species = water.medium().species();
        List<String> names = species.stream().map(Species::name).toList();
        for (String name : settings.namedGroups(SALTS).keySet()) {
            if (!names.contains(name)) {
                throw settings.refuse(SALTS, Spelling.unknown("species", name, names));
            }
        }
        for (int i = 0; i < species.size(); i++) {
            charged.set(i, add(species.get(i), water.fraction(i).times(water.density())));
        }
        pairFreeIons();
        if (parts.isEmpty()) {
            throw settings.refuse(
                    SALTS,
                    names.isEmpty()
                            ? "the waters of this case hold no salt for the stack to move"
                            : "the stack moves only ions and salts, and there is no charge or formula for "
                                    + String.join(", ", names) + "; " + advice(names.get(0), "NaCl"));
        }
    }

    boolean isCharged(int position) {
        return charged.get(position);
    }

    /** In eq/m3. */
    Expr equivalents() {
        return equivalents;
    }

    /** In mol/m3. */
    Expr ionicStrength() {
        return ionicStrength;
    }

    boolean isOneSalt() {
        return parts.stream().map(Part::salt).distinct().count() == 1;
    }

    /** The mean of a property of the salts, weighted by their equivalents. */
    Expr mean(Function<Salt, Expr> property) {
        if (isOneSalt()) {
            return property.apply(parts.get(0).salt());
        }
        List<Expr> weights =
                parts.stream().map(part -> part.equivalents().plus(TRACE)).toList();
        return Expr.sum(
                        parts.size(),
                        i -> weights.get(i).times(property.apply(parts.get(i).salt())))
                .over(Expr.sum(weights));
    }

    /** Returns whether the species carries charge. */
    private boolean add(Species one, Expr kgPerM3) {
        Settings given = settings.namedGroups(SALTS).get(one.name());
        if (given != null && given.text(FORMULA).equals(UNCHARGED)) {
            return false;
        }
        Optional<Salt> salt = given != null
                ? Optional.of(named(given, FORMULA))
                : one.name().equals(Species.TDS) ? Optional.of(named(settings, TDS_SALT)) : find(one.name());
        if (salt.isPresent()) {
            addSalt(
                    salt.get(),
                    kgPerM3.over(one.molarMassKgPerMol().orElse(salt.get().kgPerMol())));
        } else if (one.charge() != 0) {
            addIon(one, kgPerM3.over(one.molarMassKgPerMol().orElseThrow()));
        } else if (one.countsAsTds() && !Species.builtIn().contains(one)) {
            throw settings.refuse(
                    SALTS,
                    one.name() + " is a dissolved solid with no charge or formula; " + advice(one.name(), "NaCl")
                            + ", or write formula: uncharged if the stack does not move it");
        }
        return salt.isPresent() || one.charge() != 0;
    }

    private void addSalt(Salt salt, Expr molPerM3) {
        Expr amount = molPerM3.times(salt.equivalentsPerMol());
        parts.add(new Part(salt, amount));
        equivalents = equivalents.plus(amount);
        ionicStrength = ionicStrength.plus(amount.times((salt.cationCharge() + salt.anionCharge()) / 2.0));
    }

    /** Cations and anions count half each, so an analysis that does not balance gives their mean. */
    private void addIon(Species ion, Expr molPerM3) {
        int charge = Math.abs(ion.charge());
        Expr amount = molPerM3.times(charge);
        (ion.charge() > 0 ? cations : anions).put(ion, amount.plus(TRACE));
        equivalents = equivalents.plus(amount.over(2));
        ionicStrength = ionicStrength.plus(amount.times(charge / 2.0));
    }

    private void pairFreeIons() {
        if (cations.isEmpty() != anions.isEmpty()) {
            List<Species> alone = List.copyOf((anions.isEmpty() ? cations : anions).keySet());
            throw settings.refuse(
                    SALTS,
                    "no ion of the other sign goes with "
                            + alone.stream().map(Species::name).collect(Collectors.joining(", "))
                            + "; add one to the water, or "
                            + advice(alone.get(0).name(), "..."));
        }
        if (cations.isEmpty()) {
            return;
        }
        Expr positive = Expr.sum(cations.values());
        Expr negative = Expr.sum(anions.values());
        Expr perProduct = positive.plus(negative).over(2).over(positive.times(negative));
        cations.forEach((cation, ofCation) -> anions.forEach((anion, ofAnion) -> parts.add(
                new Part(new Salt(cation, anion), ofCation.times(ofAnion).times(perProduct)))));
    }

    private Salt named(Settings owner, Setting setting) {
        String formula = owner.text(setting);
        return find(formula)
                .orElseThrow(() -> owner.refuse(
                        setting,
                        "'" + formula
                                + "' is not the formula of a salt of two known ions, such as Na2SO4 or Ca(NO3)2"));
    }

    private Optional<Salt> find(String formula) {
        return Salt.withFormula(
                formula,
                Stream.concat(species.stream(), Species.builtIn().stream()).toList());
    }

    private static String advice(String name, String formula) {
        return "say which salt it stands for, as in salts: {" + name + ": {formula: " + formula + "}}";
    }
}
