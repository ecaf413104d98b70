package org.saltern.runner.internal.streams;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.quantity.Measure;

/**
 * What the heading of a column says.
 *
 * @param species empty unless the topic is a species
 * @param bound {@code min}, {@code max}, {@code equals} or empty
 * @param unit empty if the heading has none
 */
record Heading(Topic topic, String species, String bound, String unit) {
    /** What a column is about, with the words that head it. */
    enum Topic {
        NAME(false, "name", "stream", "stream name", "id", "tag", "source", "sink", "source name", "sink name"),
        KIND(false, "kind", "type", "source/sink"),
        ROLE(false, "role"),
        NOTES(false, "notes", "note", "comment", "comments", "description", "remark", "remarks", "#", "ignore"),
        FLOW(true, "flow", "flow rate", "flowrate", "demand"),
        PRICE(true, "price", "cost"),
        PRESSURE(true, "pressure"),
        TEMPERATURE(true, "temperature", "temp"),
        X(true, "x", "position x", "x position"),
        Y(true, "y", "position y", "y position"),
        SPECIES(true);

        private final boolean quantity;
        private final String words;

        Topic(boolean quantity, String... words) {
            this.quantity = quantity;
            this.words = String.join("|", words);
        }

        boolean isQuantity() {
            return quantity;
        }
    }

    private static final int LONGEST = 120;
    private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*)[(\\[](.*)[)\\]]");
    private static final Pattern BOUND_IN_BRACKETS = Pattern.compile("(?i)[(\\[](m(?:in|ax)(?:imum|\\.)?)[)\\]]");
    /** As in "NO3 as N (mg/L)". */
    private static final Pattern BASIS_IN_NAME = Pattern.compile("([^(\\[/]+?) as (\\w+)( ?[(\\[].*|)");

    private static final Pattern BEFORE_UNIT = Pattern.compile(" in |, ?| / | ");
    private static final Map<String, String> BOUNDS =
            Map.of("min", "min", "minimum", "min", "max", "max", "maximum", "max", "limit", "max", "equals", "equals");

    /** Headings are often in capitals. Letter case can tell units apart, but these have no twin that a site would use. */
    private static final List<String> IN_ANY_CASE =
            List.of("m3/h m3/d m3/s t/h t/d kg/h kg/s L/s L/min mg/L g/L mg/kg ppm ppb USD/m3 USD/t m km ft bar psi kPa"
                    .split(" ", -1));

    /** Reads {@code Flow (m3/h)}, {@code max COD [mg/L]}, {@code price, USD/t} and the like; empty if it is none. */
    static Optional<Heading> parse(String written, List<String> species) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher basis = BASIS_IN_NAME.matcher(plain(written));
        if (basis.matches()) {
            return parse(basis.group(1) + basis.group(3), species)
                    .filter(heading -> heading.topic() == Topic.SPECIES
                            && basisOf(heading.unit()).isEmpty())
                    .map(heading -> heading.in(usualCase(heading.unit()) + " as " + basis.group(2)));
        }
        String text = plain(written);
        Matcher bracketed = BRACKETED.matcher(text);
        Optional<Heading> whole = named(text, "", species)
                .or(() -> bracketed.matches()
                        ? named(bracketed.group(1), bracketed.group(2).strip(), species)
                        : Optional.empty());
        return whole.or(() -> BEFORE_UNIT
                .matcher(text)
                .results()
                .filter(gap -> isUnit(text.substring(gap.end())))
                .flatMap(gap -> named(text.substring(0, gap.start()), text.substring(gap.end()), species).stream())
                .filter(heading -> heading.topic().isQuantity())
                .findFirst());
    }

    /** The heading without a unit in brackets. */
    static String label(String written) {
        Matcher bracketed = BRACKETED.matcher(written);
        return bracketed.matches() ? bracketed.group(1).strip() : written;
    }

    /** What stands in the brackets at the end; empty if there are none. */
    static String bracketed(String written) {
        Matcher bracketed = BRACKETED.matcher(written);
        return bracketed.matches() ? bracketed.group(2).strip() : "";
    }

    /** Subscripts and superscripts become digits. */
    private static String plain(String written) {
        return BOUND_IN_BRACKETS
                .matcher(Normalizer.normalize(written, Normalizer.Form.NFKC))
                .replaceAll(" $1 ")
                .strip();
    }

    private static Optional<Heading> named(String label, String unit, List<String> species) {
        List<String> words = words(label);
        Optional<Heading> unbounded = about(words, "", unit, species);
        if (unbounded.isPresent() || words.size() < 2) {
            return unbounded;
        }
        int last = words.size() - 1;
        return bound(words.get(0))
                .flatMap(bound -> about(words.subList(1, last + 1), bound, unit, species))
                .or(() -> bound(words.get(last)).flatMap(bound -> about(words.subList(0, last), bound, unit, species)))
                .filter(heading -> heading.topic() == Topic.SPECIES
                        || (heading.topic() == Topic.FLOW && !heading.bound().equals("equals")));
    }

    private static List<String> words(String label) {
        return Arrays.stream(label.split("[\\s_.]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static Optional<String> bound(String word) {
        return Optional.ofNullable(BOUNDS.get(word.toLowerCase(Locale.ROOT)));
    }

    /** A species that is spelt exactly so wins over a word of ours. */
    private static Optional<Heading> about(List<String> words, String bound, String unit, List<String> species) {
        String name = String.join(" ", words);
        String lowerCase = name.toLowerCase(Locale.ROOT);
        List<String> alike = species.stream()
                .filter(one -> String.join(" ", words(one)).equalsIgnoreCase(name))
                .toList();
        if (alike.contains(name)) {
            return Optional.of(new Heading(Topic.SPECIES, name, bound, unit));
        }
        return Arrays.stream(Topic.values())
                .filter(topic -> !name.isEmpty() && lowerCase.matches(topic.words))
                .findFirst()
                .map(topic -> new Heading(topic, "", bound, unit))
                .or(() -> alike.size() == 1
                        ? Optional.of(new Heading(Topic.SPECIES, alike.get(0), bound, unit))
                        : Optional.empty());
    }

    private static boolean isUnit(String text) {
        try {
            return !Measure.of(usualCase(text)).symbol().matches("1?");
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /** The end of a unit that says what is weighed, such as " as N"; empty if it has none. */
    static String basisOf(String unit) {
        int at = (" " + unit).indexOf(" as ");
        return at < 0 ? "" : (" " + unit).substring(at);
    }

    static String withoutBasis(String unit) {
        return unit.substring(0, Math.max(0, unit.length() - basisOf(unit).length()));
    }

    static String usualCase(String unit) {
        String plain = withoutBasis(unit);
        return IN_ANY_CASE.stream().filter(plain::equalsIgnoreCase).findFirst().orElse(plain) + basisOf(unit);
    }

    Heading in(String otherUnit) {
        return new Heading(topic, species, bound, otherUnit);
    }
}
