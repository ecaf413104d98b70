package org.saltern.salt.internal.balance;

import java.util.List;
import org.saltern.unit.UnitModel;
import org.saltern.water.Species;

/** Warns that a unit which doses a base by stoichiometry ignores ammonium, and any ion that a case declares. */
public final class SideReactions {
    private SideReactions() {}

    public static void warn(UnitModel unit) {
        List<String> left = unit.medium().species().stream()
                .filter(one -> one.name().equals("NH4")
                        || (one.charge() != 0 && !Species.builtIn().contains(one)))
                .map(Species::name)
                .toList();
        if (!left.isEmpty()) {
            unit.warn("leaves out the reactions of " + String.join(", ", left)
                    + ", which may take reagent or end up in the solid");
        }
    }
}
