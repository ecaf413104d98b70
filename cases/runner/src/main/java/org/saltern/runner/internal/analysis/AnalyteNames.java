package org.saltern.runner.internal.analysis;

import static org.saltern.input.AnalysisReader.ALKALINITY;
import static org.saltern.input.AnalysisReader.PH;
import static org.saltern.input.AnalysisReader.TEMPERATURE;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.saltern.input.AnalysisReader;
import org.saltern.input.Spelling;
import org.saltern.runner.internal.analysis.Analyte.Route;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.water.Species;

/** Knows a measurement by its name or formula. Every word must fit, so "sodium adsorption ratio" is not sodium. */
final class AnalyteNames {
    private static final int LONGEST = 120;

    /**
     * Each line is a key and its names in English, German, French, Spanish, Italian, Portuguese and Dutch, without
     * accents. A name may imply a basis, which follows its colon. A line counts only where its key is known, so the
     * last few need a case that declares the species.
     */
    private static final String NAMES = """
            Ca calcium kalzium calcio
            Mg magnesium magnesio
            Na sodium natrium sodio
            K potassium kalium potasio potassio
            Sr strontium estroncio stronzio
            Ba barium baryum bario
            Li lithium litio
            NH4 nminus3:N ammonium ammonia:NH3 ammoniacal:N nh3:NH3 amonio ammonio
            Cl chloride chlorides chlorid chlorure chlorures cloruro cloruros cloruri cloreto cloretos
            SO4 s6 sulfate sulphate sulfates sulphates sulfat sulfato sulfatos solfato solfati sulfaat
            HCO3 bicarbonate bicarbonates hydrogencarbonate hydrogencarbonat hydrogenkarbonat bicarbonat
            HCO3 hydrogenocarbonate hydrogenocarbonates bicarbonato bicarbonatos bicarbonati bicarbonaat
            HCO3 waterstofcarbonaat
            CO3 carbonate carbonates carbonat karbonat carbonato carbonatos carbonati carbonaat
            OH hydroxide
            Br bromide bromid bromure bromures bromuro bromuros bromuri brometo brometos
            F fluoride fluorid fluorure fluorures fluoruro fluoruros fluoruri fluoreto fluoretos
            NO3 n5:N nitrate nitrates nitrat nitrato nitratos nitrati nitraat
            B boron bor bore boro boor boricacid:H3BO3 h3bo3:H3BO3
            SiO2 silica silicondioxide silice kieselsaure kieselsaeure silicate silicates
            SiO2 silicon:Si silicium:Si silizium:Si silicio:Si si:Si h4sio4:H4SiO4
            CO2 carbondioxide
            TDS tds dissolvedsolids
            TIC tic inorganiccarbon c4:HCO3
            pH ph
            Alkalinity alkalinity alk anc alkalinitat alcalinite alcalinidad alcalinita alcalinidade alkaliniteit tac
            Temperature temperature temp temperatur wassertemperatur temperatura temperatuur t
            Fe iron eisen fer hierro
            Mn manganese mangan
            Al aluminium aluminum
            As arsenic
            Cu copper
            Zn zinc
            Se selenium
            NO2 nitrite
            PO4 phosphate orthophosphate
            """;

    private static final Pattern IN_A_WORD = Pattern.compile("(?<=[a-z]{3})\ufffd|\ufffd(?=[a-z]{3})");
    /** Other substances, whose names are a letter or two from those of ours. */
    private static final Pattern NO_SLIP =
            Pattern.compile("(?:nitrit|sul(?:f|ph)i[dt]|(?:chlor|brom|fluor)(?:at|it|in)|carbon$).*");

    private static final Pattern AS_NITROGEN = Pattern.compile("(?i)[-_ (]n\\b|nitrogen|stickstoff");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    /** German reports give the alkalinity as the acid that takes the water to pH 4.3. */
    private static final Pattern ACID_CAPACITY =
            Pattern.compile("(?:sae?urekapazitae?t(?:[ (]*ks)?|ks)[ (]*(?:bis )?(?:ph[ -]?)?4[.,]3\\)?");

    private static final Pattern TWO_WORDS = Pattern.compile(
            "(hydrogen|carbon|silicon|boric|dissolved)[ _-](carbonate|dioxide|acid|solids)(?<!dissolved.carbonate)");
    /** Names of several words, and the one word that each is known by. */
    private static final Map<Pattern, String> PHRASES = phrases(
            "inorganic nitrogen \\(nitrate and nitrite\\)|oxidi[sz]ed nitrogen|nitrogen,? (?:total )?oxidi[sz]ed",
                    " oxidisednitrogen ",
            "(?:nitrate|no3)(?:-n)? ?(?:[+/&-]|plus|and) ?(?:nitrite|no2)|(?:nitrite|no2)(?:-n)? ?(?:[+/&-]|plus|and) ?(?:nitrate|no3)|\\bnox\\b",
                    " withnitrite ",
            "solids[ ,(-]+(?:total[ ,]+)?dissolved|residue[ ,]+(?:total[ ,]+)?filt(?:e)?rable|filt(?:e)?rable residue|residue on evaporation|dry residue",
                    " tds ",
            "inorganic[ _]carbon|carbon[ ,]+(?:total |dissolved )?inorganic", " inorganiccarbon ",
            "\\bdic\\b", " dissolved tic ",
            "acid neutrali[sz]ing capacity", " alkalinity ",
            "(?<![a-z])(n[oh][34]|so4)([ns])(?![a-z\\d])", "$1 $2",
            "sul(?:f|ph)ur,? sul(?:f|ph)ate", "sulfate",
            "^(?:total |dissolved )?sul(?:f|ph)ur(?: ?\\(s\\))?(?=[ ,(-]*(?:total|dissolved)?\\)?\\s*$)",
                    "$0 allsulfur ",
            "bei (?:der )?(?:probe)?(?:ent)?nahme|vor ort|on[ -]site|at (?:sampling|collection)", " field ",
            "titre alcalimetrique complet", " alkalinity ",
            "(?<=alk.{0,20})(?:to |at |@ ?)?ph ?4[.,][2-5]", " ",
            "(?<=[a-z]{4}) ?\\(\\d\\)", " ",
            "^([cns])\\(\\+?([456])\\)", "$1$2 ",
            "^n\\(-3\\)", "nminus3 ",
            "\\b(?:epa|sm|astm|iso|din)(?: method)? ?[a-z]?\\d[\\w.]*|in[ -]situ|(?:standard|std) units", " ");

    private static final Pattern TOTAL_ALKALINITY = Pattern.compile("\\b[mt][ ._-]+(?=alk)");
    private static final Pattern AT_TEMPERATURE =
            Pattern.compile("(?:(?:dried )?at|bei|@|\\()? ?(?:2[05]|10[345]|180) ?(?:\u00b0|deg)? ?c\\b");
    private static final Pattern LAST_WORDS = Pattern.compile("(.+?)[ _,(\\[/]+((?:deg\\w* )?[^ _,(\\[/)\\]]+)[)\\]]?");
    private static final Pattern CHARGE = Pattern.compile("\\d?[+-]+|[+-]\\d|=");
    private static final Set<String> IDLE =
            Set.of(("ion ions lab laboratory value wert conc concentration content water sample in units su"
                            + " measured as en como de l'eau by icp oes aes ms aas ic ise titration and rec result gravimetric"
                            + " turbidimetric colorimetric titrimetric")
                    .split(" ", -1));
    private static final Set<String> MEANINGFUL = Set.of("hardness", "field", "free", "calculated", "calc");
    private static final Map<String, String> BASES = Map.of(
            "caco3", "CaCO3", "n", "N", "nitrogen", "N", "stickstoff", "N", "s", "S", "sulfur", "S", "sulphur", "S");
    private static final Set<String> PARTS_OF_ALKALINITY = Set.of("HCO3", "CO3", "OH");

    private final Map<String, Analyte> byName = new LinkedHashMap<>();
    private final Map<String, Pattern> formulas = new LinkedHashMap<>();
    private final Map<String, Optional<Analyte>> parsed = new HashMap<>();
    private final List<Species> species;
    private final Map<String, String> renamed = new LinkedHashMap<>();

    AnalyteNames(List<Species> species, Map<String, String> rows) {
        this.species = species;
        rows.forEach((theirs, ours) -> renamed.put(folded(theirs), ours));
        Set<String> keys = new HashSet<>(List.of(PH, ALKALINITY, TEMPERATURE, Analyte.TIC));
        species.forEach(one -> keys.add(one.name()));
        for (String line : NAMES.lines().toList()) {
            List<String> words = List.of(line.split(" ", -1));
            if (keys.contains(words.get(0))) {
                for (String word : words.subList(1, words.size())) {
                    String[] parts = word.split(":", -1);
                    byName.put(parts[0], Analyte.of(words.get(0), parts.length > 1 ? parts[1] : "", Route.DIRECT));
                }
            }
        }
        byName.put("withnitrite", Analyte.of("NO3", "", Route.WITH_NITRITE));
        byName.put("oxidisednitrogen", Analyte.of("NO3", "N", Route.WITH_NITRITE));
        byName.put("allsulfur", Analyte.of("SO4", "S", Route.SULFUR));
        List.of("salinity", "salinite", "salinidad", "salinitat", "sal")
                .forEach(word -> byName.put(word, Analyte.of(Species.TDS, "", Route.SALINITY)));
        species.forEach(one -> formulas.put(one.name(), formula(one)));
    }

    private static Map<Pattern, String> phrases(String... patternsAndWords) {
        Map<Pattern, String> phrases = new LinkedHashMap<>();
        for (int i = 0; i < patternsAndWords.length; i += 2) {
            phrases.put(Pattern.compile(patternsAndWords[i]), patternsAndWords[i + 1]);
        }
        return Collections.unmodifiableMap(phrases);
    }

    /** An alkalinity counts as an anion. */
    int charge(String key) {
        Stream<Species> named = species.stream().filter(one -> one.name().equals(key));
        return key.equals(ALKALINITY) ? -1 : named.mapToInt(Species::charge).sum();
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

    /** What the name of a declared species would mean had the case not declared it, as nitrate would mean NO3. */
    Optional<String> hiddenBy(String species) {
        return Optional.ofNullable(byName.get(folded(species)))
                .map(Analyte::key)
                .filter(key -> !key.equals(species));
    }

    /** As in "pH at 25 C". */
    static boolean statesTemperature(String name) {
        return AT_TEMPERATURE.matcher(folded(name)).find();
    }

    /** Whether the user has asked for a row of this name to be left out. */
    boolean isIgnored(String written) {
        return AnalysisReader.IGNORE.equals(renamed.get(folded(written)))
                || keyOf(written).map(key -> renamed.get(folded(key))).equals(Optional.of(AnalysisReader.IGNORE));
    }

    boolean knows(String written) {
        return parse(written).isPresent();
    }

    Optional<String> keyOf(String written) {
        return parse(written).map(Analyte::key);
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
            // A name that is known but for one word, such as "Nitrat-N (Kuevette)", still says what was weighed.
            boolean asNitrogen = AS_NITROGEN.matcher(text).find() && ours.startsWith("N") && !ours.equals("Na");
            LabUnit stated = LabUnit.inHeading(text.replaceFirst("^As\\b", "")).unit();
            LabUnit unit = stated.or(new LabUnit("", asNitrogen ? "N" : ""));
            Fraction fraction = Fraction.mentionedIn(text);
            return named(ours)
                    .map(one -> new Analyte(
                            one.key(), one.unit().or(unit), one.usualBasis(), Route.ASKED, fraction, false));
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
        String readable = written.replace("" + TextFile.UNREADABLE, "");
        return keyOf(readable.replace('0', 'O').replaceAll("C[I1]", "Cl"));
    }

    /** What the first word of a name that is not known would mean by itself. */
    Optional<String> mentioned(String written) {
        return words(LabUnit.in(written, 1).rest()).stream()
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
            Optional<Analyte> inDegrees = LabUnit.known(ending.group(2))
                    .flatMap(unit -> ofWords(ending.group(1), unit))
                    .filter(one -> one.key().equals(TEMPERATURE)
                            || (ending.group(2).startsWith("\u00b0") && Hardness.isInDegrees(one)));
            if (inDegrees.isPresent()) {
                return inDegrees;
            }
        }
        LabUnit.Found found = LabUnit.find(text, 1);
        String label = found.rest().replaceAll("[(\\[][ -]*[)\\]]", "").strip();
        return species.stream()
                .filter(one -> one.name().equals(label)
                        || (label.length() > 2 && one.name().equalsIgnoreCase(label)))
                .findFirst()
                .map(one -> new Analyte(one.name(), found.unit(), "", Route.DIRECT, Fraction.UNSAID, false))
                .or(() -> ofWords(label, found.unit()));
    }

    private Optional<Analyte> ofWords(String label, LabUnit unit) {
        List<Analyte> meant = new ArrayList<>();
        Set<Fraction> fractions = EnumSet.noneOf(Fraction.class);
        LabUnit stated = unit;
        List<String> words = words(label);
        for (String word : words) {
            // After a name, as in "Ca-T" and "Ca_D", a letter is a fraction.
            Fraction fraction = meant.isEmpty()
                            || !word.matches("[td]")
                            || meant.get(0).key().equals(TEMPERATURE)
                    ? Fraction.spelledOut(word)
                    : Fraction.named(word).orElseThrow();
            Optional<Analyte> one = ofWord(word);
            if (fraction != Fraction.UNSAID) {
                fractions.add(fraction);
            } else if (one.isPresent()) {
                meant.add(one.get());
            } else if (BASES.containsKey(word)) {
                stated = stated.or(new LabUnit("", BASES.getOrDefault(word, "")));
            } else if (!IDLE.contains(word)
                    && !MEANINGFUL.contains(word)
                    && !CHARGE.matcher(word).matches()) {
                return Optional.empty();
            }
        }
        LabUnit whole = stated;
        Fraction fraction = fractions.contains(Fraction.PARTICULATE)
                ? Fraction.PARTICULATE
                : fractions.stream().findFirst().orElse(Fraction.UNSAID);
        boolean calculated = words.contains("calculated") || words.contains("calc");
        return agreed(meant, stated, words)
                .filter(one -> one.isConcentration() || whole.basis().isEmpty())
                // "Sample B" is no boron.
                .filter(one -> one.key().length() > 1 || !words.get(0).matches("sample|water|lab|field"))
                // Free Cl is chlorine.
                .filter(one -> !words.contains("free")
                        || one.key().equals("CO2")
                        || one.key().equals("NH4"))
                .map(one -> new Analyte(
                        one.key(),
                        one.key().equals(PH) ? LabUnit.NONE : whole,
                        one.usualBasis(),
                        calculated && one.route() == Route.DIRECT ? Route.INDIRECT : one.route(),
                        fraction,
                        words.contains("field")));
    }

    private static Optional<Analyte> agreed(List<Analyte> meant, LabUnit unit, List<String> words) {
        List<String> keys = meant.stream().map(Analyte::key).distinct().toList();
        // Hardness is stated as CaCO3 by custom, unless it is in moles or equivalents.
        if (words.contains("hardness")) {
            return keys.equals(List.of("Ca")) || keys.equals(List.of("Mg"))
                    ? Optional.of(Analyte.of(keys.get(0), "CaCO3", Route.INDIRECT))
                    : Optional.empty();
        }
        // "Alkalinity (HCO3)" says what was weighed, while "Alkalinity, bicarbonate" is a part of the alkalinity.
        if (keys.equals(List.of(ALKALINITY, "HCO3"))
                && words.contains("hco3")
                && !unit.basis().equals("CaCO3")) {
            return Optional.of(Analyte.of(ALKALINITY, "HCO3", Route.DIRECT));
        }
        if (keys.size() == 2 && keys.contains(ALKALINITY)) {
            return keys.stream()
                    .filter(PARTS_OF_ALKALINITY::contains)
                    .findFirst()
                    .map(part -> Analyte.of(part, "CaCO3", Route.INDIRECT));
        }
        // In "Ammonia (NH4)" and "Silica (Si)" the last word says what was weighed.
        if (keys.size() != 1) {
            return Optional.empty();
        }
        Route route = Collections.max(meant.stream().map(Analyte::route).toList());
        return Optional.of(Analyte.of(keys.get(0), meant.get(meant.size() - 1).usualBasis(), route));
    }

    private static List<String> words(String label) {
        String text = ACCENTS.matcher(Normalizer.normalize(label.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        for (Map.Entry<Pattern, String> phrase : PHRASES.entrySet()) {
            text = phrase.getKey().matcher(text).replaceAll(phrase.getValue());
        }
        text = ACID_CAPACITY.matcher(text).replaceAll("alkalinity");
        text = TWO_WORDS.matcher(text).replaceAll("$1$2");
        text = TOTAL_ALKALINITY.matcher(text).replaceAll("");
        text = AT_TEMPERATURE.matcher(text).replaceAll(" ");
        text = text.replace("s.u.", "").replaceFirst("^p h\\b", "ph");
        return Arrays.stream(text.split("[\\s,;:.*^_(){}\\[\\]/]+|-(?=[a-z])", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Optional<Analyte> ofWord(String word) {
        return formulas.entrySet().stream()
                .filter(formula -> formula.getValue().matcher(word).matches())
                .findFirst()
                .map(formula -> Analyte.of(formula.getKey(), "", Route.DIRECT))
                .or(() -> Optional.ofNullable(byName.get(word)));
    }
}
