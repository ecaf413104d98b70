package org.saltern.internal.read.document;

import java.util.HashMap;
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

    /**
     * Each line is an element and its forms: the formula in capitals, and the grams for each mole of the element. Sums
     * such as TN are, by their definition, the mass of the element.
     */
    private static final Map<String, Form> FORMS = forms("""
            N N=14.007 TN=14.007 TKN=14.007 NO3=62.004 NO2=46.005 NH4=18.039 NH3=17.031
            P P=30.974 TP=30.974 PO4=94.971 HPO4=95.979 H2PO4=96.987 H3PO4=97.995 P2O5=70.972
            S S=32.06 SO4=96.06 H2S=34.08 HS=33.07
            Si SI=28.085 SIO2=60.084 H4SIO4=96.115
            B B=10.811 H3BO3=61.833 B2O3=34.81
            Ca CA=40.078 CAO=56.077
            Mg MG=24.305 MGO=40.304
            K K=39.098 K2O=47.098
            Na NA=22.990 NA2O=30.990
            Cl CL=35.453 NACL=58.443
            C C=12.011 TOC=12.011 DOC=12.011 CO2=44.009 HCO3=61.017 CO3=60.009
            O2 O2=31.998 COD=31.998 BOD=31.998
            CACO3 CACO3=100.087 HARDNESS=100.087
            """);

    private LabQuantities() {}

    private static Map<String, Form> forms(String table) {
        Map<String, Form> forms = new HashMap<>();
        for (String line : table.lines().toList()) {
            String[] words = line.split("[ =]", -1);
            for (int i = 1; i < words.length; i += 2) {
                forms.put(words[i], new Form(words[0], Double.parseDouble(words[i + 1])));
            }
        }
        return Map.copyOf(forms);
    }

    public static Optional<Quantity> concentration(Node node, Species species) {
        return concentration(node, species, MG_PER_L);
    }

    /** Any kind of concentration that can be converted for this species. A bare number may take the declared unit. */
    static Optional<Quantity> concentration(Node node, Species species, Measure declared) {
        return notNegative(node, species, declared).flatMap(given -> sized(node, species, given));
    }

    /** In the SI form of the declared unit, for a setting: before any stream's density is known. */
    static Optional<Double> inUnit(Node node, Species species, Measure declared) {
        if (Concentrations.isMolar(declared) && species.molarMassKgPerMol().isEmpty()) {
            return node.refuse(species.name() + " has no molar mass, which this setting needs");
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
                return node.refuse("an alkalinity of " + given + " is ambiguous; write " + given.unit()
                        + " as CaCO3, which is usual, or " + given.unit() + " as HCO3, or give it in meq/L");
            }
            return sized(node, ALKALINITY, given);
        });
    }

    /** Total inorganic carbon, as C unless it says otherwise, as a concentration of {@link #CARBON}. */
    public static Optional<Quantity> carbon(Node node) {
        return notNegative(node, CARBON, MG_PER_L).flatMap(given -> {
            String stated = Basis.of(given.unit().symbol()).toUpperCase(Locale.ROOT);
            Form form = FORMS.get(stated.isEmpty() ? "C" : stated);
            if (form == null || !(form.element().equals("C") || stated.equals(CACO3))) {
                return node.refuse(
                        "inorganic carbon cannot be given in " + given.unit() + "; use mg/L as C, or mmol/L");
            }
            return Optional.of(
                    scaled(given, Concentrations.isMolar(given.unit()) ? 1 : grams(CARBON) / form.gramsPerMol()));
        });
    }

    private static Optional<Quantity> notNegative(Node node, Species species, Measure declared) {
        return signed(node, species, declared)
                .flatMap(one -> one.value() < 0
                        ? node.refuse("a concentration cannot be negative, but is " + one)
                        : Optional.of(one));
    }

    private static Optional<Quantity> signed(Node node, Species species, Measure declared) {
        return Quantities.written(node, declared).flatMap(given -> {
            Measure unit = given.unit();
            String name = species.name();
            if (!Concentrations.isConcentration(unit)) {
                return node.refuse(given + " is not a concentration; use a unit such as mg/L, ppm or mol/m3"
                        + Quantities.adviceOn(unit));
            }
            if (Concentrations.isMolar(unit) && species.molarMassKgPerMol().isEmpty()) {
                return node.refuse(name + " has no molar mass, so it cannot be given in " + unit + "; use mg/L or ppm");
            }
            return isSalinity(unit) && !name.equals(Species.TDS) ? node.refuse(salinityOf(name)) : Optional.of(given);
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
            return node.refuse(String.valueOf(unsuited.getMessage()));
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
