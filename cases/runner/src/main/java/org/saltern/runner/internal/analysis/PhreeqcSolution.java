package org.saltern.runner.internal.analysis;

import static org.saltern.input.AnalysisReader.ALKALINITY;
import static org.saltern.input.AnalysisReader.PH;
import static org.saltern.input.AnalysisReader.TEMPERATURE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.runner.internal.analysis.PhreeqcInput.Line;
import org.saltern.runner.internal.table.Cell;

/** The lines of one PHREEQC solution as measurements, with PHREEQC's default units and those bases that its databases share. */
final class PhreeqcSolution {
    /** In PHREEQC's order, since an abbreviation means the first that it fits. */
    private static final List<String> OPTIONS = List.of(
            "temp",
            "temperature",
            "dens",
            "density",
            "units",
            "redox",
            "ph",
            "pe",
            "unit",
            "isotope",
            "water",
            "press",
            "pressure",
            "potential");

    /** What an element is weighed as, where that is not the element itself. */
    private static final Map<String, String> WEIGHED_AS = Map.of(
            ALKALINITY, "CaCO3", "C(4)", "HCO3", "S(6)", "SO4", "N(5)", "N", "N(-3)", "N", "Si", "SiO2", "P", "P");

    /** In water that has met air, which is what PHREEQC's default pe of 4 gives for carbon and sulfur. */
    private static final Map<String, String> USUAL_STATE =
            Map.of("C", "C(4)", "S", "S(6)", "N", "N(5)", "Amm", "N(-3)", "T", "Tritium");

    private static final Pattern UNIT =
            Pattern.compile("(m|milli|u|micro)?(g|grams?|mol|moles?|eq|equiv|equivalents?)/(l|kgs|kgw).*");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?");
    private static final MathContext DIGITS = new MathContext(7);
    private static final double CACO3_GRAMS_PER_EQUIVALENT = 50.0435;

    /**
     * An element's line.
     *
     * @param adjustment {@code charge}, or the phase whose equilibrium sets it; else empty
     */
    private record Entry(
            int line, String name, BigDecimal amount, LabUnit unit, String adjustment, List<String> remarks) {}

    private final PhreeqcInput input;
    private final AnalyteNames names;
    private final Line head;
    private final Map<String, Line> options = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    PhreeqcSolution(PhreeqcInput input, AnalyteNames names, Line head, List<Line> lines) {
        this.input = input;
        this.names = names;
        this.head = head;
        List<Line> elements = new ArrayList<>();
        lines.forEach(
                line -> option(line).ifPresentOrElse(option -> options.put(option, line), () -> elements.add(line)));
        Line units = Objects.requireNonNullElse(options.remove("unit"), new Line(head.number(), "units mmol/kgw"));
        String written = units.word(1);
        String unit = unit(written)
                .orElseThrow(
                        () -> fault(units, "'" + written + "' is no unit of PHREEQC's, such as mg/L, ppm or mmol/kgw"));
        elements.forEach(line -> entries.add(entry(line, unit)));
    }

    /** By its first four letters. */
    private Optional<String> option(Line line) {
        String word = line.word(0).toLowerCase(Locale.ROOT);
        Optional<String> option = OPTIONS.stream()
                .filter(name -> word.startsWith("-")
                        ? word.length() > 1 && name.startsWith(word.substring(1))
                        : name.equals(word))
                .findFirst();
        if (option.isEmpty() && word.startsWith("-")) {
            throw fault(line, Spelling.unknown("option", word.substring(1), OPTIONS));
        }
        return option.map(name -> name.substring(0, Math.min(4, name.length())));
    }

    private static Optional<String> unit(String word) {
        String text = word.toLowerCase(Locale.ROOT)
                .replace("ppm", "mg/kgs")
                .replace("ppb", "ug/kgs")
                .replace("ppt", "g/kgs");
        Matcher parts = UNIT.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String prefix = Objects.requireNonNullElse(parts.group(1), "")
                .replace("milli", "m")
                .replace("micro", "u");
        String amount = parts.group(2).startsWith("g") ? "g" : parts.group(2).startsWith("m") ? "mol" : "eq";
        return Optional.of(
                prefix + amount + "/" + parts.group(3).replace("kgs", "kg").replace("l", "L"));
    }

    /** The element, its concentration, then any of: a unit, "as" or "gfw", a redox couple, "charge" or a phase. */
    private Entry entry(Line line, String usualUnit) {
        String written = line.word(0).replace("(+", "(");
        String name = written.matches("(?i)alk(?:alinity)?") ? ALKALINITY : USUAL_STATE.getOrDefault(written, written);
        List<String> remarks = new ArrayList<>();
        if (written.equals("N") || (written.equals("S") && options.containsKey("pe"))) {
            remarks.add("all of the " + written + " is taken in this state, whatever the pe");
        }
        BigDecimal amount = number(line, 1);
        String unit = usualUnit;
        OptionalDouble grams = OptionalDouble.empty();
        List<String> rest = new ArrayList<>();
        int at = 2;
        while (at < line.words().size()) {
            String word = line.word(at++);
            if (word.equalsIgnoreCase("as")) {
                grams = gramsOf(line.word(at++), name, line, remarks);
            } else if (word.matches("(?i)gf[wm]")) {
                grams = OptionalDouble.of(number(line, at++).doubleValue());
            } else if (unit(word).isPresent()) {
                unit = unit(word).orElseThrow();
            } else if (!word.matches("(?i)pe|\\w+\\(.*\\)/\\w+\\(.*\\)")) {
                rest.add(word);
            }
        }
        LabUnit stated = new LabUnit(unit, "");
        if (unit.contains("g/") && grams.isPresent()) {
            if (!(grams.getAsDouble() > 0)) {
                throw fault(line, "a formula weight must be above 0");
            }
            amount = amount.divide(BigDecimal.valueOf(grams.getAsDouble()), DIGITS);
            stated = new LabUnit(unit.replace("g/", "mol/"), "");
        } else if (unit.contains("g/")) {
            stated = new LabUnit(unit, WEIGHED_AS.getOrDefault(name, ""));
        }
        if (name.equals(ALKALINITY)) {
            stated = new LabUnit(stated.symbol().replace("mol/", "eq/"), stated.basis());
        }
        return new Entry(line.number(), name, amount, stated, String.join(" ", rest), remarks);
    }

    /** PHREEQC divides by the weight of the whole formula, but halves that of CaCO3 for an alkalinity. */
    private OptionalDouble gramsOf(String formula, String name, Line line, List<String> remarks) {
        if (name.equals(ALKALINITY) && formula.equals("CaCO3")) {
            return OptionalDouble.of(CACO3_GRAMS_PER_EQUIVALENT);
        }
        OptionalDouble grams = MolarAmounts.gramsPerMol(formula.replaceFirst("[+-]\\d?$", ""));
        if (grams.isEmpty() && names.knows(name)) {
            throw fault(line, "the weight of '" + formula + "' is not known; give it with gfw");
        }
        String element = Pattern.quote(name.replaceFirst("\\(.*", ""));
        if (name.equals(ALKALINITY) ? formula.equals("CO3") : !formula.matches(".*" + element + "(?![a-z\\d.]).*")) {
            remarks.add("as in PHREEQC, a mole of " + formula + " counts as one mole of it");
        }
        return grams;
    }

    List<Measurement> measurements() {
        List<Measurement> found = new ArrayList<>();
        options.forEach((option, line) -> {
            if (option.equals("temp")) {
                found.add(measurement(
                        new Entry(line.number(), TEMPERATURE, number(line, 1), new LabUnit("C", ""), "", List.of())));
            } else if (!option.equals("ph")) {
                String name = OPTIONS.stream()
                        .filter(one -> one.startsWith(option))
                        .max(Comparator.comparing(String::length))
                        .orElse(option);
                Cell label = Cell.of(name.equals("water") ? "water (mass)" : name);
                Origin place = input.place(line.number());
                found.add(
                        Measurement.alone(place, label, Cell.of(line.word(1)), List.of(), List.of(), Optional.empty()));
            }
        });
        // With both, PHREEQC works the pH out.
        if (!(has(ALKALINITY) && has("C(4)"))) {
            found.add(measurement(pH()));
        } else {
            entries.stream()
                    .filter(entry -> entry.name().equals("C(4)"))
                    .forEach(
                            entry -> entry.remarks().add("as in PHREEQC, the pH follows from this and the alkalinity"));
        }
        entries.forEach(entry ->
                found.add(measurement(entry.adjustment().equalsIgnoreCase("charge") ? balanced(entry) : entry)));
        return found;
    }

    private Entry pH() {
        Line line = options.get("ph");
        if (line == null) {
            List<String> remarks = List.of("the solution gives none, so it is PHREEQC's default of 7");
            return new Entry(head.number(), PH, BigDecimal.valueOf(7), LabUnit.NONE, "", remarks);
        }
        String adjustment = String.join(" ", line.words().stream().skip(2).toList());
        return new Entry(line.number(), PH, number(line, 1), LabUnit.NONE, adjustment, List.of());
    }

    private boolean has(String name) {
        return entries.stream()
                .anyMatch(entry -> entry.name().equals(name) && entry.amount().signum() != 0);
    }

    /**
     * The ion at the amount that makes the water neutral. That is a plain sum where the alkalinity is given, or where the
     * water is near neutral and has no carbon; any other is left to be refused.
     */
    private Entry balanced(Entry ion) {
        int charge = charge(ion);
        boolean plain =
                has(ALKALINITY) || (!has("C(4)") && Math.abs(pH().amount().doubleValue() - 7) <= 2);
        if (charge == 0 || ion.name().equals(ALKALINITY) || !plain) {
            return ion;
        }
        double others = entries.stream()
                .filter(entry -> !entry.equals(ion) && charge(entry) != 0)
                .mapToDouble(entry -> charge(entry) * entry.amount().doubleValue() * molesIn(entry))
                .sum();
        double amount = -others / charge / molesIn(ion);
        if (!(amount >= 0 && Double.isFinite(amount))) {
            throw new InvalidInputException(
                    input.place(ion.line()),
                    "no amount of " + ion.name()
                            + " balances the charge of this water; choose an ion of the other sign");
        }
        BigDecimal closed = new BigDecimal(amount, DIGITS).stripTrailingZeros();
        String remark = "'charge' changes it from " + ion.amount() + " to " + closed.toPlainString() + " " + ion.unit();
        return new Entry(ion.line(), ion.name(), closed, ion.unit(), "", List.of(remark));
    }

    private int charge(Entry entry) {
        return names.isIgnored(entry.name())
                ? 0
                : names.keyOf(entry.name()).map(names::charge).orElse(0);
    }

    private double molesIn(Entry entry) {
        return MolarAmounts.molesIn(entry.unit(), names.keyOf(entry.name()).orElse(""), charge(entry))
                .orElse(Double.NaN);
    }

    /** A number that PHREEQC would only start from is no measurement, but for a pH that closes the charge, which is near enough to say so. */
    private Measurement measurement(Entry entry) {
        List<String> remarks = new ArrayList<>(entry.remarks());
        boolean charge = entry.adjustment().equalsIgnoreCase("charge");
        Optional<String> flaw = Optional.empty();
        if (charge && entry.name().equals(PH)) {
            remarks.add("PHREEQC would change it to balance the charge, but here it is used as it stands");
        } else if (!entry.adjustment().isEmpty()) {
            flaw = Optional.of("'" + entry.adjustment() + "' makes the " + entry.amount() + " of " + entry.name()
                    + " a first guess, which PHREEQC would change; write the value that it finds"
                    + (charge
                            ? ", or delete 'charge' and use --charge-balance"
                            : ", or delete '" + entry.adjustment() + "'"));
        }
        Cell value = new Cell(entry.amount().toPlainString(), true, Optional.empty());
        Detail unit = Detail.of(Column.UNIT, "", entry.unit().toString());
        return Measurement.alone(input.place(entry.line()), Cell.of(entry.name()), value, List.of(unit), remarks, flaw);
    }

    private BigDecimal number(Line line, int at) {
        String word = line.word(at);
        if (!NUMBER.matcher(word).matches() || word.length() > 40) {
            throw fault(
                    line,
                    "'" + line.word(at - 1) + "' needs a number with a decimal point"
                            + (word.isEmpty() ? "" : ", but has '" + word + "'"));
        }
        return new BigDecimal(word);
    }

    private InvalidInputException fault(Line line, String message) {
        return new InvalidInputException(input.place(line.number()), message);
    }
}
