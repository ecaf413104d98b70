package org.saltern.internal.read;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.input.Value;
import org.saltern.internal.model.Concentrations;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.water.Species;

/** Reads concentrations that may be in equivalents, or expressed as another substance: {@code 120 mg/L as CaCO3}. */
final class LabQuantities {
    /** Alkalinity is counted as the bicarbonate that has as many equivalents. */
    static final Species ALKALINITY = Species.builtIn("HCO3");

    private static final Measure MG_PER_L = Measure.of("mg/L");
    private static final Pattern BASIS = Pattern.compile("(.*\\S)\\s+as\\s+(\\S+)");
    private static final Pattern EQUIVALENTS = Pattern.compile("(?<=[\\d\\s.][mu\u00b5\u03bc]?)eq(?=/)");
    private static final String CACO3 = "CACO3";
    private static final double CACO3_KG_PER_MOL = 0.100087;

    /** By species, what else laboratories weigh it as, mole for mole, in kg/mol. */
    private static final Map<String, Map<String, Double>> WEIGHED_AS = Map.of(
            "NO3", Map.of("N", 0.014007),
            "NH4", Map.of("N", 0.014007, "NH3", 0.017031),
            "SO4", Map.of("S", 0.03206),
            "SiO2", Map.of("SI", 0.028085, "H4SIO4", 0.096115),
            "B", Map.of("H3BO3", 0.061833),
            "CO2", Map.of("C", 0.012011),
            "HCO3", Map.of("C", 0.012011),
            "CO3", Map.of("C", 0.012011));

    private LabQuantities() {}

    /** The concentration of the species itself, by mass or in moles. */
    static Optional<Quantity> concentration(Node node, Species species) {
        return node.text().flatMap(text -> {
            if (!text.contains("as") && !text.contains("eq")) {
                return Quantities.concentration(node, species, MG_PER_L);
            }
            Matcher stated = BASIS.matcher(text);
            String basis = stated.matches() ? stated.group(2) : species.name();
            Matcher equivalents = EQUIVALENTS.matcher(stated.matches() ? stated.group(1) : text);
            boolean inEquivalents = equivalents.find();
            Node plain = node.holding(new Value.Scalar(
                    equivalents.replaceFirst("mol"), node.value().origin()));
            if (inEquivalents && species.charge() == 0) {
                node.fault(species.name() + " has no charge, so it cannot be given in equivalents; use mg/L or mmol/L");
                return Optional.empty();
            }
            return Quantities.concentration(plain, species, MG_PER_L)
                    .flatMap(given -> (inEquivalents
                                    ? Optional.of(1.0 / Math.abs(species.charge()))
                                    : factor(node, species, basis, Concentrations.isMolar(given.unit())))
                            .map(factor -> new Quantity(given.value() * factor, given.unit())));
        });
    }

    /** As a concentration of {@link #ALKALINITY}. */
    static Optional<Quantity> alkalinity(Node node) {
        Optional<String> text = node.text();
        Optional<Quantity> given = concentration(node, ALKALINITY);
        if (given.filter(one -> one.value() > 0 && !Concentrations.isMolar(one.unit()))
                        .isPresent()
                && !BASIS.matcher(text.orElse("")).matches()) {
            node.fault("an alkalinity of " + given.get() + " is ambiguous; write "
                    + given.get().unit() + " as CaCO3, which is usual, or "
                    + given.get().unit() + " as HCO3, or give it in meq/L");
            return Optional.empty();
        }
        return given;
    }

    private static Optional<Double> factor(Node node, Species species, String written, boolean molar) {
        if (written.equalsIgnoreCase(species.name())) {
            return Optional.of(1.0);
        }
        String basis = written.toUpperCase(Locale.ROOT);
        double own = species.molarMassKgPerMol().orElse(Double.NaN);
        if (basis.equals(CACO3) && species.charge() != 0) {
            return Optional.of(2.0 / Math.abs(species.charge()) * (molar ? 1 : own / CACO3_KG_PER_MOL));
        }
        Double other = WEIGHED_AS.getOrDefault(species.name(), Map.of()).get(basis);
        if (other == null) {
            node.fault(species.name() + " cannot be given as " + written + "; give it as " + species.name());
            return Optional.empty();
        }
        return Optional.of(molar ? 1 : own / other);
    }
}
