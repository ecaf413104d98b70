package org.saltern.runner.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns masses into moles, to compare two results and to follow PHREEQC's {@code as}. */
final class MolarAmounts {
    /** The IUPAC standard atomic weights, in g/mol. */
    private static final String WEIGHTS =
            "H 1.008 Li 6.94 B 10.811 C 12.011 N 14.007 O 15.999 F 18.998 Na 22.990 Mg 24.305 Al 26.982"
                    + " Si 28.085 P 30.974 S 32.06 Cl 35.453 K 39.098 Ca 40.078 Mn 54.938 Fe 55.845 As 74.922 Br 79.904 Sr 87.62 Ba 137.327";

    private static final Pattern PART = Pattern.compile("(?:([A-Z][a-z]?)|\\(([^()]+)\\))(\\d*\\.?\\d+)?");
    private static final Pattern UNIT = Pattern.compile("([num]?)(g|mol|eq)/(?:L|kg|kgw)");
    private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "m", 1e-3, "u", 1e-6, "n", 1e-9);

    private static final double MG_PER_L_IN_GPG = 17.118;

    private MolarAmounts() {}

    /** Of a formula such as {@code Ca0.5(CO3)0.5}; empty if it is none that is known. */
    static OptionalDouble gramsPerMol(String formula) {
        List<String> table = List.of(WEIGHTS.split(" ", -1));
        Matcher part = PART.matcher(formula);
        double grams = 0;
        for (int at = 0; at < formula.length(); at = part.end()) {
            if (!part.region(at, formula.length()).lookingAt()) {
                return OptionalDouble.empty();
            }
            int element = part.group(1) == null ? -1 : table.indexOf(part.group(1));
            double each = element >= 0
                    ? Double.parseDouble(table.get(element + 1))
                    : gramsPerMol(Objects.requireNonNullElse(part.group(2), "")).orElse(Double.NaN);
            grams += each * (part.group(3) == null ? 1 : Double.parseDouble(part.group(3)));
        }
        return grams > 0 ? OptionalDouble.of(grams) : OptionalDouble.empty();
    }

    /**
     * The moles in one of a unit, whether per litre or per kilogram; for an alkalinity, the equivalents. Empty if that is
     * not known.
     */
    static OptionalDouble molesIn(LabUnit unit, String key, int charge) {
        Matcher parts = UNIT.matcher(
                unit.symbol().replace("ppm", "mg/kg").replace("ppb", "ug/kg").replace("gpg", "mg/L"));
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        double size =
                PREFIXES.getOrDefault(parts.group(1), 1.0) * (unit.symbol().equals("gpg") ? MG_PER_L_IN_GPG : 1);
        double grams = gramsPerMol(unit.basis().isEmpty() ? key : unit.basis()).orElse(Double.NaN);
        double perMole = unit.basis().equals("CaCO3") ? 2.0 / Math.abs(charge) : 1;
        double moles = switch (parts.group(2)) {
            case "eq" -> size / Math.abs(charge);
            case "mol" -> size * perMole;
            default -> size * perMole / grams;
        };
        return Double.isFinite(moles) ? OptionalDouble.of(moles) : OptionalDouble.empty();
    }
}
