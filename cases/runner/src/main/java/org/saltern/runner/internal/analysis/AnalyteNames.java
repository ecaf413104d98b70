package org.saltern.runner.internal.analysis;

import static org.saltern.input.AnalysisReader.ALKALINITY;
import static org.saltern.input.AnalysisReader.PH;
import static org.saltern.input.AnalysisReader.TEMPERATURE;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.input.AnalysisReader;
import org.saltern.input.Spelling;
import org.saltern.runner.internal.TextFile;
import org.saltern.runner.internal.analysis.Analyte.Rank;
import org.saltern.water.Species;

/** Knows a measurement by its name or formula. Every word must fit, so "sodium adsorption ratio" is not sodium. */
final class AnalyteNames {
    private static final int LONGEST = 120;

    /**
     * Each line is a key and its names in English, German, French, Spanish, Italian, Portuguese and Dutch, without
     * accents. A name may imply a basis, which follows its colon.
     */
    private static final String NAMES = """
            Ca calcium kalzium calcio
            Mg magnesium magnesio
            Na sodium natrium sodio
            K potassium kalium potasio potassio
            Sr strontium estroncio stronzio
            Ba barium baryum bario
            Li lithium litio
            NH4 ammonium ammonia:NH3 ammoniacal:N nh3:NH3 amonio ammonio
            Cl chloride chlorides chlorid chlorure chlorures cloruro cloruros cloruri cloreto cloretos
            SO4 sulfate sulphate sulfates sulphates sulfat sulfato sulfatos solfato solfati sulfaat
            HCO3 bicarbonate bicarbonates hydrogencarbonate hydrogencarbonat hydrogenkarbonat bicarbonat
            HCO3 hydrogenocarbonate hydrogenocarbonates bicarbonato bicarbonatos bicarbonati bicarbonaat
            HCO3 waterstofcarbonaat
            CO3 carbonate carbonates carbonat karbonat carbonato carbonatos carbonati carbonaat
            OH hydroxide
            Br bromide bromid bromure bromures bromuro bromuros bromuri brometo brometos
            F fluoride fluorid fluorure fluorures fluoruro fluoruros fluoruri fluoreto fluoretos
            NO3 nitrate nitrates nitrat nitrato nitratos nitrati nitraat
            B boron bor bore boro boor boricacid:H3BO3 h3bo3:H3BO3
            SiO2 silica silicondioxide silice kieselsaure kieselsaeure
            SiO2 silicon:Si silicium:Si silizium:Si silicio:Si si:Si h4sio4:H4SiO4
            CO2 carbondioxide
            TDS tds dissolvedsolids
            pH ph
            Alkalinity alkalinity alk alkalinitat alcalinite alcalinidad alcalinita alcalinidade alkaliniteit
            Temperature temperature temp temperatur wassertemperatur temperatura temperatuur t
            """;

    private static final Pattern IN_A_WORD = Pattern.compile("(?<=[a-z]{3})\ufffd|\ufffd(?=[a-z]{3})");
    /** Other substances, whose names are a letter or two from those of ours. */
    private static final Pattern NO_SLIP =
            Pattern.compile("(?:nitrit|sul(?:f|ph)i[dt]|(?:chlor|brom|fluor)(?:at|it|in)|carbon$).*");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    /** German reports give the alkalinity as the acid that takes the water to pH 4.3. */
    private static final Pattern ACID_CAPACITY =
            Pattern.compile("(?:sae?urekapazitae?t(?:[ (]*ks)?|ks)[ (]*(?:bis )?(?:ph[ -]?)?4[.,]3\\)?");

    private static final Pattern TWO_WORDS = Pattern.compile(
            "(hydrogen|carbon|silicon|boric|dissolved)[ _-](carbonate|dioxide|acid|solids)(?<!dissolved.carbonate)");
    private static final Pattern TOTAL_ALKALINITY = Pattern.compile("\\b[mt][ ._-]+(?=alk)");
    private static final Pattern AT_TEMPERATURE =
            Pattern.compile("(?:(?:dried )?at|bei|@|\\()? ?(?:2[05]|10[345]|180) ?(?:\u00b0|deg)? ?c\\b");
    private static final Pattern LAST_WORDS = Pattern.compile("(.+?)[ _,(\\[/]+((?:deg\\w* )?[^ _,(\\[/)\\]]+)[)\\]]?");
    private static final Pattern CHARGE = Pattern.compile("\\d?[+-]+|[+-]\\d|=");
    private static final Set<String> PREFERRED =
            Set.of("dissolved", "diss", "soluble", "filtered", "reactive", "field", "gelost", "dissous", "disuelto");
    private static final Set<String> IDLE = Set.of(
            "total",
            "tot",
            "totale",
            "gesamt",
            "ion",
            "ions",
            "free",
            "lab",
            "laboratory",
            "value",
            "wert",
            "conc",
            "concentration",
            "content",
            "water",
            "sample",
            "in",
            "units",
            "su",
            "calculated",
            "calc",
            "measured",
            "as",
            "en",
            "como",
            "de",
            "l'eau",
            "by",
            "icp",
            "oes",
            "aes",
            "ms",
            "aas",
            "ic",
            "ise",
            "titration");
    private static final Map<String, String> BASES =
            Map.of("caco3", "CaCO3", "n", "N", "nitrogen", "N", "s", "S", "sulfur", "S", "sulphur", "S");
    private static final Set<String> PARTS_OF_ALKALINITY = Set.of("HCO3", "CO3", "OH");

    private final Map<String, Analyte> byName = new LinkedHashMap<>();
    private final Map<String, Pattern> formulas = new LinkedHashMap<>();
    private final Map<String, Optional<Analyte>> parsed = new HashMap<>();
    private final List<Species> species;
    private final Map<String, String> renamed = new LinkedHashMap<>();

    AnalyteNames(List<Species> species, Map<String, String> rows) {
        this.species = species;
        rows.forEach((theirs, ours) -> renamed.put(folded(theirs), ours));
        NAMES.lines().map(line -> List.of(line.split(" ", -1))).forEach(words -> {
            for (String word : words.subList(1, words.size())) {
                String[] parts = word.split(":", -1);
                byName.put(
                        parts[0],
                        new Analyte(words.get(0), new LabUnit("", parts.length > 1 ? parts[1] : ""), Rank.PLAIN));
            }
        });
        species.forEach(one -> formulas.put(one.name(), formula(one)));
    }

    /** The sign must be right, so that cobalt's Co2+ is not carbon dioxide. Older reports write SO4= for SO4--. */
    private static Pattern formula(Species one) {
        String sign = one.charge() > 0 ? "\\+" : "-";
        int size = Math.abs(one.charge());
        return Pattern.compile(Pattern.quote(folded(one.name()))
                + (size == 0
                        ? ""
                        : "(?:" + size + "?" + sign + "*|" + sign + size + (one.charge() == -2 ? "|=" : "") + ")"));
    }

    static String folded(String name) {
        return LabUnit.plain(name).toLowerCase(Locale.ROOT);
    }

    /** As in "pH at 25 C". */
    static boolean statesTemperature(String name) {
        return AT_TEMPERATURE.matcher(folded(name)).find();
    }

    /** Whether the user has asked for a row of this name to be left out. */
    boolean isIgnored(String written) {
        return AnalysisReader.IGNORE.equals(renamed.get(folded(written)))
                || parse(written)
                        .filter(one -> AnalysisReader.IGNORE.equals(renamed.get(folded(one.key()))))
                        .isPresent();
    }

    Optional<Analyte> parse(String written) {
        return written.isEmpty()
                        || written.length() > LONGEST
                        || (written.chars().noneMatch(Character::isLetter) && !renamed.containsKey(written))
                ? Optional.empty()
                : parsed.computeIfAbsent(written, this::parseAnew);
    }

    private Optional<Analyte> parseAnew(String written) {
        String text = LabUnit.plain(written);
        String ours = renamed.getOrDefault(folded(text), AnalysisReader.IGNORE);
        if (!ours.equals(AnalysisReader.IGNORE)) {
            LabUnit theirUnit = LabUnit.find(text, 1).unit();
            return named(ours).map(one -> new Analyte(one.key(), one.unit().or(theirUnit), Rank.PREFERRED));
        }
        // What a legacy code page leaves unreadable in a known name is a vowel with an accent.
        return "aeiou"
                .chars()
                .mapToObj(vowel -> IN_A_WORD.matcher(text).replaceAll(Character.toString(vowel)))
                .distinct()
                .flatMap(spelling -> named(spelling).stream())
                .findFirst();
    }

    /** The species that this would be with letters in place of the signs that scanners and typists take for them. */
    Optional<String> lookalike(String written) {
        return parse(written.replace("" + TextFile.UNREADABLE, "")
                        .replace('0', 'O')
                        .replaceAll("C[I1]", "Cl"))
                .map(Analyte::key);
    }

    /** What the first word of a name that is not known would mean by itself. */
    Optional<String> mentioned(String written) {
        return words(LabUnit.find(LabUnit.plain(written), 1).rest()).stream()
                .limit(1)
                .flatMap(word -> ofWord(word).stream())
                .map(Analyte::key)
                .findFirst();
    }

    /** The name that this may be a slip for. */
    Optional<String> nearMiss(String written) {
        String word = folded(written).replaceFirst("[^a-z].*", "");
        return Spelling.closest(word, byName.keySet())
                .filter(name -> word.length() > 4 && !name.equals(word) && name.charAt(0) == word.charAt(0))
                .filter(name -> !NO_SLIP.matcher(word).matches());
    }

    private Optional<Analyte> named(String text) {
        Matcher ending = LAST_WORDS.matcher(text);
        if (ending.matches()) {
            Optional<Analyte> temperature = LabUnit.known(ending.group(2))
                    .flatMap(unit -> ofWords(ending.group(1), unit))
                    .filter(one -> one.key().equals(TEMPERATURE));
            if (temperature.isPresent()) {
                return temperature;
            }
        }
        LabUnit.Found found = LabUnit.find(text, 1);
        String label = found.rest().replaceAll("[(\\[][ -]*[)\\]]", "").strip();
        return species.stream()
                .filter(one -> one.name().equals(label)
                        || (label.length() > 2 && one.name().equalsIgnoreCase(label)))
                .findFirst()
                .map(one -> new Analyte(one.name(), found.unit(), Rank.PLAIN))
                .or(() -> ofWords(label, found.unit()));
    }

    private Optional<Analyte> ofWords(String label, LabUnit unit) {
        List<Analyte> meant = new ArrayList<>();
        Rank rank = Rank.PLAIN;
        LabUnit stated = unit;
        boolean hardness = false;
        List<String> words = words(label);
        for (String word : words) {
            Optional<Analyte> one = ofWord(word);
            if (one.isPresent()) {
                meant.add(one.get());
            } else if (BASES.containsKey(word)) {
                stated = stated.or(new LabUnit("", BASES.getOrDefault(word, "")));
            } else if (PREFERRED.contains(word)) {
                rank = Rank.PREFERRED;
            } else if (word.equals("hardness")) {
                hardness = true;
            } else if (!IDLE.contains(word) && !CHARGE.matcher(word).matches()) {
                return Optional.empty();
            }
        }
        return hardness ? hardness(meant, stated) : agreed(meant, stated, rank, words.contains("hco3"));
    }

    /** Hardness is stated as CaCO3 by custom, unless it is in moles or equivalents. */
    private static Optional<Analyte> hardness(List<Analyte> meant, LabUnit unit) {
        return agreed(meant, unit.or(new LabUnit("", "CaCO3")), Rank.INDIRECT, false)
                .filter(one -> one.key().equals("Ca") || one.key().equals("Mg"));
    }

    private static Optional<Analyte> agreed(List<Analyte> meant, LabUnit unit, Rank rank, boolean byFormula) {
        List<String> keys = meant.stream().map(Analyte::key).distinct().toList();
        // "Alkalinity (HCO3)" says what was weighed, while "Alkalinity, bicarbonate" is a part of the alkalinity.
        if (keys.equals(List.of(ALKALINITY, "HCO3"))
                && byFormula
                && !unit.basis().equalsIgnoreCase("CaCO3")) {
            return Optional.of(new Analyte(ALKALINITY, unit.or(new LabUnit("", "HCO3")), rank));
        }
        if (keys.size() == 2 && keys.contains(ALKALINITY)) {
            return keys.stream()
                    .filter(PARTS_OF_ALKALINITY::contains)
                    .findFirst()
                    .map(part -> new Analyte(part, unit.or(new LabUnit("", "CaCO3")), Rank.INDIRECT));
        }
        // In "Ammonia (NH4)" and "Silica (Si)" the last word says what was weighed.
        return keys.size() == 1
                ? Optional.of(new Analyte(
                        keys.get(0),
                        keys.get(0).equals(PH)
                                ? LabUnit.NONE
                                : unit.or(meant.get(meant.size() - 1).unit()),
                        rank))
                : Optional.empty();
    }

    private static List<String> words(String label) {
        String text = ACCENTS.matcher(Normalizer.normalize(label.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        text = TWO_WORDS
                .matcher(ACID_CAPACITY.matcher(text).replaceAll("alkalinity"))
                .replaceAll("$1$2");
        text = AT_TEMPERATURE
                .matcher(TOTAL_ALKALINITY.matcher(text).replaceAll(""))
                .replaceAll(" ");
        return Arrays.stream(text.replace("s.u.", "")
                        .replaceFirst("^p h\\b", "ph")
                        .split("[\\s,;:.*^_(){}\\[\\]/]+|-(?=[a-z])", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Optional<Analyte> ofWord(String word) {
        return formulas.entrySet().stream()
                .filter(formula -> formula.getValue().matcher(word).matches())
                .findFirst()
                .map(formula -> new Analyte(formula.getKey(), LabUnit.NONE, Rank.PLAIN))
                .or(() -> Optional.ofNullable(byName.get(word)));
    }
}
