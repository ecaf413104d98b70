package org.saltern.internal.read.document;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.saltern.expr.Expr;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.quantity.Basis;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.water.Species;

/**
 * Reads concentrations, which may be in equivalents or expressed as another substance: {@code 120 mg/L as CaCO3}. Each
 * keeps its number and its symbol, and its SI value is that of the species itself.
 */
public final class LabQuantities {
    /** Alkalinity is counted as the bicarbonate that has as many equivalents. */
    public static final Species ALKALINITY = Species.builtIn("HCO3");

    /** Total inorganic carbon is counted as the carbon dioxide that has as many moles. */
    public static final Species CARBON = Species.builtIn("CO2");

    private static final Measure MG_PER_L = Measure.of("mg/L");
    private static final String CACO3 = "CACO3";
    private static final double CACO3_G_PER_MOL = 100.087;

    /** A substance that laboratories report by one of its elements, and its mass for each mole of that. */
    private record Form(String element, double gramsPerMol) {}

    /** By formula in capitals. Sums such as TN are, by their definition, the mass of the element. */
    private static final Map<String, Form> FORMS = Map.ofEntries(
            entry("N", new Form("N", 14.007)),
            entry("TN", new Form("N", 14.007)),
            entry("TKN", new Form("N", 14.007)),
            entry("NO3", new Form("N", 62.004)),
            entry("NO2", new Form("N", 46.005)),
            entry("NH4", new Form("N", 18.039)),
            entry("NH3", new Form("N", 17.031)),
            entry("P", new Form("P", 30.974)),
            entry("TP", new Form("P", 30.974)),
            entry("PO4", new Form("P", 94.971)),
            entry("HPO4", new Form("P", 95.979)),
            entry("H2PO4", new Form("P", 96.987)),
            entry("H3PO4", new Form("P", 97.995)),
            entry("P2O5", new Form("P", 70.972)),
            entry("S", new Form("S", 32.06)),
            entry("SO4", new Form("S", 96.06)),
            entry("H2S", new Form("S", 34.08)),
            entry("HS", new Form("S", 33.07)),
            entry("SI", new Form("Si", 28.085)),
            entry("SIO2", new Form("Si", 60.084)),
            entry("H4SIO4", new Form("Si", 96.115)),
            entry("B", new Form("B", 10.811)),
            entry("H3BO3", new Form("B", 61.833)),
            entry("B2O3", new Form("B", 34.81)),
            entry("CA", new Form("Ca", 40.078)),
            entry("CAO", new Form("Ca", 56.077)),
            entry("MG", new Form("Mg", 24.305)),
            entry("MGO", new Form("Mg", 40.304)),
            entry("K", new Form("K", 39.098)),
            entry("K2O", new Form("K", 47.098)),
            entry("NA", new Form("Na", 22.990)),
            entry("NA2O", new Form("Na", 30.990)),
            entry("CL", new Form("Cl", 35.453)),
            entry("NACL", new Form("Cl", 58.443)),
            entry("C", new Form("C", 12.011)),
            entry("TOC", new Form("C", 12.011)),
            entry("DOC", new Form("C", 12.011)),
            entry("CO2", new Form("C", 44.009)),
            entry("HCO3", new Form("C", 61.017)),
            entry("CO3", new Form("C", 60.009)),
            entry("O2", new Form("O2", 31.998)),
            entry("COD", new Form("O2", 31.998)),
            entry("BOD", new Form("O2", 31.998)),
            entry(CACO3, new Form(CACO3, CACO3_G_PER_MOL)),
            entry("HARDNESS", new Form(CACO3, CACO3_G_PER_MOL)));

    private LabQuantities() {}

    public static Optional<Quantity> concentration(Node node, Species species) {
        return concentration(node, species, MG_PER_L);
    }

    /** Any kind of concentration that can be converted for this species. A bare number may take the declared unit. */
    static Optional<Quantity> concentration(Node node, Species species, Measure declared) {
        return notNegative(node, signed(node, species, declared)).flatMap(given -> sized(node, species, given));
    }

    /** In the SI form of the declared unit, for a setting: before any stream's density is known. */
    static Optional<Double> inUnit(Node node, Species species, Measure declared) {
        if (Concentrations.isMolar(declared) && species.molarMassKgPerMol().isEmpty()) {
            node.fault(species.name() + " has no molar mass, which this setting needs");
            return Optional.empty();
        }
        return concentration(node, species, declared)
                .map(given -> given.si() / perFraction(given.unit(), species) * perFraction(declared, species));
    }

    private static double perFraction(Measure unit, Species one) {
        return Concentrations.perFraction(unit, one, () -> Expr.of(Quantities.NOMINAL_DENSITY), () -> Expr.ONE)
                .value();
    }

    /** As a concentration of {@link #ALKALINITY}. It is negative in a water that holds mineral acid. */
    public static Optional<Quantity> alkalinity(Node node) {
        return signed(node, ALKALINITY, MG_PER_L).flatMap(given -> {
            if (given.value() != 0
                    && !Concentrations.isMolar(given.unit())
                    && Basis.of(given.unit().symbol()).isEmpty()) {
                node.fault("an alkalinity of " + given + " is ambiguous; write " + given.unit()
                        + " as CaCO3, which is usual, or " + given.unit() + " as HCO3, or give it in meq/L");
                return Optional.empty();
            }
            return sized(node, ALKALINITY, given);
        });
    }

    /** Total inorganic carbon, as C unless it says otherwise, as a concentration of {@link #CARBON}. */
    public static Optional<Quantity> carbon(Node node) {
        return notNegative(node, signed(node, CARBON, MG_PER_L)).flatMap(given -> {
            String stated = Basis.of(given.unit().symbol()).toUpperCase(Locale.ROOT);
            Form form = FORMS.get(stated.isEmpty() ? "C" : stated);
            if (form == null || !(form.element().equals("C") || stated.equals(CACO3))) {
                node.fault("inorganic carbon cannot be given in " + given.unit() + "; use mg/L as C, or mmol/L");
                return Optional.empty();
            }
            return Optional.of(
                    scaled(given, Concentrations.isMolar(given.unit()) ? 1 : grams(CARBON) / form.gramsPerMol()));
        });
    }

    private static Optional<Quantity> notNegative(Node node, Optional<Quantity> given) {
        given.filter(one -> one.value() < 0)
                .ifPresent(one -> node.fault("a concentration cannot be negative, but is " + one));
        return given.filter(one -> one.value() >= 0);
    }

    private static Optional<Quantity> signed(Node node, Species species, Measure declared) {
        return Quantities.written(node, declared).filter(given -> {
            Measure unit = given.unit();
            if (!Concentrations.isConcentration(unit)) {
                node.fault(given + " is not a concentration; use a unit such as mg/L, ppm or mol/m3"
                        + Quantities.adviceOn(unit));
            } else if (Concentrations.isMolar(unit)
                    && species.molarMassKgPerMol().isEmpty()) {
                node.fault(
                        species.name() + " has no molar mass, so it cannot be given in " + unit + "; use mg/L or ppm");
            } else if (isSalinity(unit) && !species.name().equals(Species.TDS)) {
                node.fault(salinityOf(species.name()));
            } else {
                return true;
            }
            return false;
        });
    }

    public static boolean isSalinity(Measure unit) {
        return unit.symbol().equalsIgnoreCase("psu");
    }

    public static String salinityOf(String species) {
        return "psu measures all the salt of a seawater, so it suits TDS and not " + species;
    }

    private static Optional<Quantity> sized(Node node, Species species, Quantity given) {
        try {
            return Optional.of(scaled(given, factor(species, given.unit())));
        } catch (IllegalArgumentException unsuited) {
            node.fault(String.valueOf(unsuited.getMessage()));
            return Optional.empty();
        }
    }

    private static Quantity scaled(Quantity given, double factor) {
        Measure unit = given.unit();
        return new Quantity(given.value(), new Measure(unit.symbol(), unit.dimension(), unit.factor() * factor, 0));
    }

    /**
     * How much of the species one of its basis stands for.
     *
     * @throws IllegalArgumentException with a message for the user, if the species cannot be counted so
     */
    public static double factor(Species species, Measure unit) {
        String written = Basis.of(unit.symbol());
        if (written.isEmpty()
                || written.equalsIgnoreCase(species.name())
                || (species.name().equals(Species.TDS) && written.equalsIgnoreCase("NaCl"))) {
            return 1;
        }
        int charge = Math.abs(species.charge());
        if (written.equals(Basis.EQUIVALENTS)) {
            if (charge == 0) {
                throw new IllegalArgumentException(
                        species.name() + " has no charge, so it cannot be given in equivalents; use mg/L or mmol/L");
            }
            return 1.0 / charge;
        }
        String basis = written.toUpperCase(Locale.ROOT);
        boolean molar = Concentrations.isMolar(unit);
        if (basis.equals(CACO3) && charge != 0) {
            return 2.0 / charge * (molar ? 1 : grams(species) / CACO3_G_PER_MOL);
        }
        Form own = FORMS.get(species.name().toUpperCase(Locale.ROOT));
        Form other = FORMS.get(basis);
        // One carbonate species as another could be mole for mole, or by equivalents.
        if (own == null
                || other == null
                || !own.element().equals(other.element())
                || (own.element().equals("C") && !basis.equals("C"))) {
            throw new IllegalArgumentException(
                    species.name() + " cannot be given as " + written + "; give it as " + species.name());
        }
        if (molar) {
            return basis.matches("P2O5|B2O3|K2O|NA2O") ? 2 : 1;
        }
        return own.gramsPerMol() / other.gramsPerMol();
    }

    private static double grams(Species species) {
        return 1000 * species.molarMassKgPerMol().orElse(Double.NaN);
    }
}
