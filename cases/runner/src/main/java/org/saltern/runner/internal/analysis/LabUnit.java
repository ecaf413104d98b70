package org.saltern.runner.internal.analysis;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A unit as a case writes it, from any of a laboratory's spellings.
 *
 * @param symbol empty if there is none
 * @param basis what the amount is expressed as, such as CaCO3 or N; empty if that is not said
 */
record LabUnit(String symbol, String basis) {

    /** A unit and the text that stood around it. */
    record Found(LabUnit unit, String rest) {}

    private static final String FORMULA = "[a-z][a-z0-9]{0,5}";
    private static final String PER = "(?: ?/ ?| per |[ _.*\u00b7])";

    /** Letter case is no guide, since reports print MG/L as readily as mg/l. */
    private static final Pattern CONCENTRATION = Pattern.compile(
            "(?i)(?<![a-z0-9])(?:"
                    + "(?<amount>[mun]?(?:g|mol|eq|val)|kg)(?:[ _-]?(?<inner>" + FORMULA + "))??" + PER
                    + "(?<per>l|dm3|m3|kgw|kg(?: ?(?:h2o|water))?)(?:\\^?-1)?"
                    + "|(?<word>ppm|ppb|ppth?|mgl|ugl|gpg|gr(?:ains?)?(?:/| per )(?:us ?)?gal(?:lon)?|psu|pss(?:-?78)?|[0o]/[0o]{2}|wt ?%|% ?w/w|%|\u2030|(?-i:[mu]M)))(?![a-z0-9])");

    /** Without the charge of "as SO42-", and with the element of "as NO3-N". */
    private static final Pattern BASIS = Pattern.compile("(?i)(?<![a-z0-9])(?:as|als)[ _](?:" + FORMULA
            + "-(?=[ns]\\b))?(" + FORMULA + "?)(?:2?[+-]+2?)?(?![a-z0-9])");

    private static final Pattern TEMPERATURE =
            Pattern.compile("(?i)(?:\u00b0|o|deg(?:rees?|\\.)?)?[ _]?(c|f|k|celsius|fahrenheit|kelvin)");
    private static final Map<String, String> WORDS = Map.of(
            "mgl", "mg/L", "ugl", "ug/L", "\u2030", "g/kg", "ppth", "g/kg", "0/00", "g/kg", "o/oo", "g/kg", "mm",
            "mmol/L", "um", "umol/L");

    /** What looks like a unit though it is none of ours, so that no other is put in its place. */
    private static final Pattern STRANGE = Pattern.compile(
            "(?i)(?<![a-z0-9])(?:[a-z]{1,6} ?/ ?(?:100 ?)?(?:[mdc]?l|k?g|gal|bbl|c?m3?|ft3)|\u00b0 ?(?:dh|fh?|e)|grains|epm|molal|molar)(?![a-z0-9])");

    private static final List<String> BASES = List.of(
            "CaCO3 N NO3 NO2 NH3 NH4 S SO4 Si SiO2 H4SiO4 P PO4 C CO2 CO3 HCO3 B H3BO3 NaCl Ca Mg Na Cl CaO MgO K2O Na2O"
                    .split(" ", -1));

    /** The name of each basis, and its symbol. "Calcium carbonate" must be tried before "calcium". */
    private static final String NAMES = """
            calcium carbonate=CaCO3, carbonate=CO3, bicarbonate=HCO3, carbon=C
            nitrogen=N, nitrate=NO3, nitrite=NO2, ammonia=NH3, ammonium=NH4
            sulfur=S, sulphur=S, sulfate=SO4, sulphate=SO4
            silica=SiO2, silicon=Si, phosphorus=P, phosphate=PO4
            boron=B, calcium=Ca, magnesium=Mg, sodium=Na, chloride=Cl""";

    private static final Map<String, String> SPELLED_BASES = Arrays.stream(NAMES.split(", |\n", -1))
            .map(pair -> pair.split("=", -1))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (a, b) -> a, LinkedHashMap::new));

    private static final Pattern SPELLED_BASIS =
            Pattern.compile("(?i)\\bas (" + String.join("|", SPELLED_BASES.keySet()) + ")\\b(?![ -](?:n|nitrogen)\\b)");
    private static final Pattern SPELLED_UNIT =
            Pattern.compile("(?i)\\b(milli|micro|nano)?(gram|mole?|equivalent)s?(?: per |/)(?:lit(?:er|re)|l)\\b");
    /** As in "mg NO3-N/L". */
    private static final Pattern NITROGEN_IN_UNIT = Pattern.compile("(?<=g) ?N[OH]\\d-N(?= ?/)");

    private static final Pattern GLUED_BASIS = Pattern.compile("(?<=/[lL] )as(?=[A-Z])");
    private static final List<String> BLANKS = List.of("", "-", "--", "\u2013", "\u2014");

    static final LabUnit NONE = new LabUnit("", "");

    LabUnit {
        basis = BASES.stream()
                .filter(basis::equalsIgnoreCase)
                .findFirst()
                .orElse(basis.matches("(?i)ions?|such") ? "" : basis);
    }

    /** Subscripts, superscripts, micro signs and dashes become what a keyboard has. */
    static String plain(String written) {
        String text = Normalizer.normalize(written.replace('\u00ba', '\u00b0'), Normalizer.Form.NFKC)
                .replaceAll("(?i)ca co3", "CaCO3")
                .replace('\u03bc', 'u')
                .replace('\u039c', 'u')
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .strip();
        text = SPELLED_UNIT.matcher(text).replaceAll(unit -> symbolOf(unit.group(1), unit.group(2)));
        text = SPELLED_BASIS
                .matcher(text)
                .replaceAll(basis -> "as " + SPELLED_BASES.get(basis.group(1).toLowerCase(Locale.ROOT)));
        text = NITROGEN_IN_UNIT.matcher(text).replaceAll(" N");
        return GLUED_BASIS.matcher(text).replaceAll("as ");
    }

    private static String symbolOf(@Nullable String prefix, String amount) {
        return Map.of("milli", "m", "micro", "u", "nano", "n")
                        .getOrDefault(String.valueOf(prefix).toLowerCase(Locale.ROOT), "")
                + Map.of("gram", "g", "equivalent", "eq").getOrDefault(amount.toLowerCase(Locale.ROOT), "mol")
                + "/L";
    }

    /** Whether a text is one of the usual bases, with or without its "as". */
    static boolean isBasis(String text) {
        String basis = known(text)
                .filter(unit -> unit.symbol.isEmpty())
                .map(LabUnit::basis)
                .orElse(text);
        return BASES.stream().anyMatch(basis::equalsIgnoreCase);
    }

    static boolean mentionsBasis(String text) {
        return BASIS.matcher(plain(text)).results().anyMatch(basis -> isBasis(basis.group(1)));
    }

    /** The unit and basis in a text as it was written, looking no earlier than {@code from}. */
    static Found in(String written, int from) {
        return find(plain(written), from);
    }

    /** That of {@link #inHeading}; empty if there is none. */
    static String symbolIn(String heading) {
        return inHeading(heading).unit().symbol();
    }

    /** The unit in a heading or a title, be it one that is not known. */
    static Found inHeading(String written) {
        String text = plain(written);
        Found found = find(text, 0);
        if (!found.unit.basis.isEmpty() && !isBasis(found.unit.basis) && found.unit.symbol.isEmpty()) {
            found = new Found(NONE, text);
        }
        Matcher strange = STRANGE.matcher(found.rest);
        if (found.unit.symbol.isEmpty() && strange.find()) {
            return new Found(new LabUnit(strange.group(), found.unit.basis), strange.replaceFirst(" "));
        }
        // As in "mg/L CaCO3", but not "mg/L, well B".
        Matcher after = Pattern.compile("(?i)(?<=/l|ppm|gpg) +(\\w+)[)\\]]?$").matcher(text);
        return found.unit.basis.isEmpty() && after.find() && isBasis(after.group(1))
                ? new Found(
                        new LabUnit(found.unit.symbol, after.group(1)),
                        found.rest.replaceFirst(after.group(1) + "(?=[)\\]]?$)", ""))
                : found;
    }

    /** A cell that holds a unit. One that is not known is passed on as it stands, to be judged with the case. */
    static LabUnit of(String written) {
        return known(written).orElseGet(() -> BLANKS.contains(written) ? NONE : new LabUnit(written, ""));
    }

    static Optional<LabUnit> known(String written) {
        String text = plain(written).replaceAll("[()\\[\\]]", " ").strip();
        Matcher degrees = TEMPERATURE.matcher(text);
        if (degrees.matches()) {
            return Optional.of(new LabUnit(degrees.group(1).substring(0, 1).toUpperCase(Locale.ROOT), ""));
        }
        if (text.matches("(?i)\u00b0 ?[df]h")) {
            return Optional.of(new LabUnit(text.matches("(?i).*dh") ? "\u00b0dH" : "\u00b0fH", ""));
        }
        Found found = find(text, 0);
        String rest = found.rest()
                .replaceFirst("(?i)[a-z]+\\d-(?=[ns]\\b)", "")
                .replace('-', ' ')
                .strip();
        if (found.unit().equals(NONE)
                || !(rest.isEmpty() || (found.unit().basis().isEmpty() && rest.matches("(?i)" + FORMULA)))) {
            return Optional.empty();
        }
        return Optional.of(found.unit().or(new LabUnit("", rest)));
    }

    /** Takes a concentration's unit and basis out of a text, looking no earlier than {@code from}. */
    static Found find(String text, int from) {
        String rest = text;
        String basis = "";
        Matcher stated = BASIS.matcher(rest);
        // At the start, "As" is more often arsenic.
        if (stated.find()
                && !(text.startsWith("As")
                        && stated.start() == 0
                        && BASES.stream().noneMatch(stated.group(1)::equalsIgnoreCase))) {
            basis = stated.group(1);
            rest = stated.replaceFirst(" ");
        }
        Matcher match = CONCENTRATION.matcher(rest);
        if (from > rest.length() || !match.find(from)) {
            return new Found(new LabUnit("", basis), rest);
        }
        return new Found(
                new LabUnit(
                        symbol(match), basis.isEmpty() ? Objects.requireNonNullElse(match.group("inner"), "") : basis),
                rest.substring(0, match.start()) + " " + rest.substring(match.end()));
    }

    private static String symbol(Matcher match) {
        if (match.group("word") != null) {
            String word = match.group("word").toLowerCase(Locale.ROOT);
            if (word.startsWith("gr") || word.startsWith("pss")) {
                return word.startsWith("gr") ? "gpg" : "psu";
            }
            return word.contains("%") ? "%" : WORDS.getOrDefault(word, word);
        }
        String per = match.group("per").toLowerCase(Locale.ROOT);
        return match.group("amount").toLowerCase(Locale.ROOT).replace("val", "eq") + "/"
                + switch (per) {
                    case "l", "dm3" -> "L";
                    case "m3", "kg" -> per;
                    default -> "kgw";
                };
    }

    /** With what this one lacks taken from another. */
    LabUnit or(LabUnit other) {
        return new LabUnit(symbol.isEmpty() ? other.symbol : symbol, basis.isEmpty() ? other.basis : basis);
    }

    boolean isMolar() {
        return symbol.matches(".?(?:mol|eq)/.*");
    }

    boolean contradicts(LabUnit other) {
        return differ(symbol, other.symbol) || differ(basis, other.basis);
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equalsIgnoreCase(other);
    }

    @Override
    public String toString() {
        return (symbol + (basis.isEmpty() ? "" : " as " + basis)).strip();
    }
}
