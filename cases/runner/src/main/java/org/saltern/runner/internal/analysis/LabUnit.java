package org.saltern.runner.internal.analysis;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a case writes it, from any of a laboratory's spellings.
 *
 * @param symbol empty if there is none
 * @param basis what the amount is expressed as, such as CaCO3 or N; empty if that is not said
 */
record LabUnit(String symbol, String basis) {
    static final LabUnit NONE = new LabUnit("", "");

    /** A unit and the text that stood around it. */
    record Found(LabUnit unit, String rest) {}

    private static final String FORMULA = "[a-z][a-z0-9]{0,5}";
    private static final String PER = "(?: ?/ ?| per |[ _.*\u00b7])";

    /** Letter case is no guide, since reports print MG/L as readily as mg/l. */
    private static final Pattern CONCENTRATION = Pattern.compile("(?i)(?<![a-z0-9])(?:"
            + "(?<amount>[mu]?(?:g|mol|eq|val)|kg)(?:[ _-]?(?<inner>" + FORMULA + "))??" + PER
            + "(?<per>l|dm3|m3|kgw|kg(?: ?(?:h2o|water))?)(?:\\^?-1)?"
            + "|(?<word>ppm|ppb|mgl|ugl|wt ?%|% ?w/w|%|\u2030|(?-i:[mu]M)))(?![a-z0-9])");

    /** Without the charge of "as SO42-", and with the element of "as NO3-N". */
    private static final Pattern BASIS = Pattern.compile("(?i)(?<![a-z0-9])(?:as|als)[ _](?:" + FORMULA
            + "-(?=[ns]\\b))?(" + FORMULA + "?)(?:2?[+-]+2?)?(?![a-z0-9])");

    private static final Pattern TEMPERATURE =
            Pattern.compile("(?i)(?:\u00b0|o|deg(?:rees?|\\.)?)?[ _]?(c|f|k|celsius|fahrenheit|kelvin)");
    private static final Map<String, String> WORDS =
            Map.of("mgl", "mg/L", "ugl", "ug/L", "\u2030", "g/kg", "mm", "mmol/L", "um", "umol/L");
    private static final List<String> BLANKS = List.of("", "-", "--", "\u2013", "\u2014");

    /** Subscripts, superscripts, micro signs and dashes become what a keyboard has. */
    static String plain(String written) {
        return Normalizer.normalize(written.replace('\u00ba', '\u00b0'), Normalizer.Form.NFKC)
                .replaceAll("(?i)ca co3", "CaCO3")
                .replace('\u03bc', 'u')
                .replace('\u039c', 'u')
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .strip();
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
        Found found = find(text, 0);
        String rest = found.rest().replace('-', ' ').strip();
        if (found.unit().equals(NONE) || !(rest.isEmpty() || rest.matches("(?i)" + FORMULA))) {
            return Optional.empty();
        }
        return Optional.of(found.unit().or(new LabUnit("", rest)));
    }

    /** Takes a concentration's unit and basis out of a text, looking no earlier than {@code from}. */
    static Found find(String text, int from) {
        String rest = text;
        String basis = "";
        Matcher stated = BASIS.matcher(rest);
        if (stated.find()) {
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
