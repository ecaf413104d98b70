package org.saltern.salt.internal.pitzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.WaterStream;

/** Finds the species of a water that would react, and that a database has no reactions for. */
public final class Omissions {
    /** Ammonium is a weak acid, and matters once it is this share of the carbonate buffer. */
    private static final double NOTABLE_BUFFER = 0.02;

    /** In mol/kg, 5 mg/L: about where fluorite saturates in a hard water. */
    private static final double NOTABLE_FLUORIDE = 2.6e-4;

    /** In mol/kg. Less moves no dose, and makes no sludge to speak of. */
    private static final double TRACE = 1e-6;

    /** Those that form no acid, base or sparingly soluble salt that the database would need. */
    private static final List<String> INERT = List.of("Na", "K", "Li", "Cl", "Br", "NO3", "H", "OH");

    private Omissions() {}

    /** In a unit, a species with no molar mass passes through, whatever it stands for. */
    public static List<String> of(Database database, WaterStream feed, Medium medium) {
        List<String> lumped = medium.species().stream()
                .filter(one -> one.molarMassKgPerMol().isEmpty() && feed.fraction(one.name()) > 0)
                .map(Species::name)
                .toList();
        return of(database, Composition.of(feed, medium), lumped);
    }

    static List<String> of(Database database, Composition water, List<String> lumped) {
        List<String> left = new ArrayList<>(lumped);
        for (Map.Entry<Species, Double> entry : water.molalities().entrySet()) {
            Species one = entry.getKey();
            if (one.molarMassKgPerMol().isPresent()
                    && entry.getValue() > notable(one, water)
                    && !INERT.contains(one.name())
                    && !database.hasReactionsOf(Component.of(one).name())) {
                left.add(one.name());
            }
        }
        List<String> warnings = new ArrayList<>(database.unused);
        if (!left.isEmpty()) {
            warnings.add("the chemistry leaves out the reactions of " + String.join(", ", left)
                    + " (as an acid or a base, or to a solid), so the pH, a dose and the solids may be far out");
        }
        return warnings;
    }

    private static double notable(Species species, Composition water) {
        return switch (species.name()) {
            case "NH4" -> Math.max(TRACE, NOTABLE_BUFFER * water.carbon());
            case "F" -> NOTABLE_FLUORIDE;
            default -> TRACE;
        };
    }
}
