package org.saltern.internal.read.water;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.water.Composition;
import org.saltern.water.Species;

/**
 * How the user wants a water made neutral. Amounts are in mol, on any one basis.
 *
 * @param rule one of the words here, or the name of the ion to adjust
 */
record ChargeBalance(String rule) {
    static final String KEY = "charge_balance";
    static final ChargeBalance NONE = new ChargeBalance("none");

    private static final String ADD = "add";
    private static final String SCALE = "scale";

    static ChargeBalance read(Node owner, SpeciesTable species) {
        if (owner.get(KEY).isEmpty()) {
            return NONE;
        }
        List<String> rules = new ArrayList<>(List.of(NONE.rule, ADD, SCALE));
        species.known().stream().filter(one -> one.charge() != 0).forEach(ion -> rules.add(ion.name()));
        return owner.get(KEY)
                .flatMap(node -> node.choice("ion or rule", rules))
                .map(ChargeBalance::new)
                .orElse(NONE);
    }

    /** Cations less anions, over their sum; zero for a water without ions. */
    static double imbalance(Map<Species, Double> moles) {
        double all = equivalents(moles, one -> true);
        return all > 0 ? net(moles) / all : 0;
    }

    static double equivalents(Map<Species, Double> moles, Predicate<Species> counted) {
        return moles.entrySet().stream()
                .filter(entry -> counted.test(entry.getKey()))
                .mapToDouble(entry -> Math.abs(entry.getKey().charge()) * entry.getValue())
                .sum();
    }

    private static double net(Map<Species, Double> moles) {
        return equivalents(moles, one -> one.charge() > 0) - equivalents(moles, one -> one.charge() < 0);
    }

    /** @throws IllegalArgumentException with a message for the user, if this rule cannot make the water neutral */
    Map<Species, Double> closed(Map<Species, Double> moles, SpeciesTable species) {
        double net = equals(NONE) ? 0 : net(moles);
        Map<Species, Double> closed = new LinkedHashMap<>(moles);
        if (net == 0) {
            return closed;
        }
        if (rule.equals(SCALE)) {
            double scaled = equivalents(moles, ChargeBalance::isScaled);
            if (Math.abs(net) >= scaled) {
                throw new IllegalArgumentException("scaling cannot balance a water that has no "
                        + (net > 0 ? "anions" : "cations") + "; choose 'add' or an ion");
            }
            closed.replaceAll((one, mol) -> isScaled(one) ? mol * (1 - Math.signum(one.charge()) * net / scaled) : mol);
            return closed;
        }
        Species ion = species.find(ionFor(net)).orElseThrow();
        if (closed.merge(ion, -net / ion.charge(), Double::sum) < 0) {
            throw new IllegalArgumentException("the water would have too many " + (net > 0 ? "cations" : "anions")
                    + " even with no " + ion.name() + "; choose another ion, or 'add'");
        }
        return closed;
    }

    /** Whether closing an imbalance of this sign changes the species. */
    boolean adjusts(Species one, double imbalance) {
        return rule.equals(SCALE) ? isScaled(one) : one.name().equals(ionFor(imbalance));
    }

    /** Whether the rule rewrites one of these ions, where 'add' only ever adds. */
    boolean changesAny(Set<Species> given) {
        return rule.equals(SCALE) || given.stream().anyMatch(one -> one.name().equals(rule));
    }

    private String ionFor(double net) {
        return rule.equals(ADD) ? (net > 0 ? "Cl" : "Na") : rule;
    }

    /** The alkalinity is left alone, so that the pH holds. */
    private static boolean isScaled(Species one) {
        return one.charge() != 0 && !Composition.ACID_BASE.contains(one.name());
    }
}
