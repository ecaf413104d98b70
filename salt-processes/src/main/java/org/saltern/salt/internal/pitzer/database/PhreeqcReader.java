package org.saltern.salt.internal.pitzer.database;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the solutes, phases and Pitzer coefficients of a database in PHREEQC's format. What it passes over in silence
 * has no effect on a water at 1 atm under Pitzer's model.
 */
public final class PhreeqcReader {
    private static final int MOST_SOLUTES = 3000;
    private static final int MOST_PHASES = 3000;
    private static final int MOST_TERMS = 30;
    private static final int MOST_NAMED = 8;
    private static final String SOLUTES = "SOLUTION_SPECIES";
    private static final String PHASES = "PHASES";
    private static final String PITZER = "PITZER";
    private static final String EXPRESSIONS = "NAMED_EXPRESSIONS";
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)PHASES|PITZER|SIT|RATES|END|TITLE|COMMENT|KNOBS|PRINT|ISOTOPES?|SOLUTION|INCLUDE\\$|MEAN_GAMMAS|DATABASE"
                    + "|CALCULATE_VALUES|SELECTED_OUTPUT|EXCHANGE|SURFACE|KINETICS|MIX|USE|SAVE|REACTION(_\\w+)?"
                    + "|(EQUILIBRIUM|PURE)_PHASES|GAS_PHASE|SOLID_SOLUTIONS?|USER_\\w+|LLNL_AQUEOUS_MODEL"
                    + "|NAMED_\\w+|ISOTOPE_\\w+|RATE_PARAMETERS_\\w+|[A-Z_]+_(SPECIES|PARAMETERS)");

    /** In PHREEQC's order, which decides what an abbreviation stands for. */
    private static final Map<String, List<String>> OPTIONS = Map.of(
            SOLUTES,
            PhreeqcText.words(
                    "no_check check gamma mb mass_balance log_k logk delta_h deltah analytical_expression a_e ae"
                            + " mole_balance llnl_gamma co2_llnl_gamma activity_water add_logk add_log_k add_constant dw"
                            + " erm_ddl millero vm viscosity"),
            PHASES,
            PhreeqcText.words("no_check check log_k logk delta_h deltah analytical_expression a_e ae add_logk add_log_k"
                    + " add_constant t_c p_c omega vm"),
            EXPRESSIONS,
            PhreeqcText.words(
                    "log_k logk delta_h deltah analytical_expression a_e ae ln_alpha1000 add_logk add_log_k vm"));

    /** Spaces mean nothing in an equation: the last sign before a formula starts its term, and any others are a charge. */
    private static final Pattern TERM_START = Pattern.compile("(?<=.)(?=[-+][\\d.]*[A-Za-z(\\[])");

    private static final Pattern TERM = Pattern.compile("([-+]?)([\\d.]*)([A-Za-z(\\[].*)");
    private static final Pattern HEAT_UNIT = Pattern.compile("(?i)(k|kilo)?(j|joules?|cal|calories?)(/.*)?");

    /** A reaction while its options are read. A fit applies in place of log K and the heat. */
    private static final class Entry {
        final String name;
        final Map<String, Double> terms = new LinkedHashMap<>();

        /** Multiples of named expressions, which add to its log K. */
        final Map<String, Double> added = new LinkedHashMap<>();

        double count = 1;
        double logK;
        double constant;
        double joulesPerMol;
        Optional<TemperatureLaw> fit = Optional.empty();

        Entry(String name) {
            this.name = name;
        }
    }

    private final PhreeqcText text;
    private final Database database = new Database();
    private final PitzerBlock pitzer;
    private final Map<String, Entry> solutes = new LinkedHashMap<>();
    private final List<Entry> phases = new ArrayList<>();
    private final Map<String, Entry> expressions = new HashMap<>();
    private final Map<String, TemperatureLaw> summed = new HashMap<>();
    private final Map<String, List<String>> unused = new LinkedHashMap<>();
    private Optional<Entry> current = Optional.empty();
    private String block = "";
    private boolean ended;

    private PhreeqcReader(Path file) {
        text = new PhreeqcText(file);
        pitzer = new PitzerBlock(text, database);
    }

    public static Database read(Path file) {
        return new PhreeqcReader(file).read();
    }

    private Database read() {
        text.forEachStatement(this::take);
        if (database.salts.isEmpty()) {
            throw text.refusal("has no PITZER block with coefficients" + (ended ? " before its first END" : "")
                    + "; name a Pitzer database, such as PHREEQC's pitzer.dat");
        }
        addSolutes();
        addPhases();
        for (String master : List.of(Database.PROTON, Database.CARBONATE, "B(OH)3", "H4SiO4")) {
            if (database.complexes.containsKey(master)) {
                throw text.refusal("forms " + master + " from other solutes, but it must be a master species");
            }
        }
        if (!database.complexes.containsKey("OH-")) {
            throw text.refusal("does not define OH- under SOLUTION_SPECIES");
        }
        pitzer.solutes.stream()
                .filter(solute -> !isDefined(solute))
                .forEach(solute -> note("coefficients name solutes that SOLUTION_SPECIES lacks", solute));
        unused.forEach((what, names) -> database.unused.add(text.unused(what + ": "
                + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? ", ..." : ""))));
        return database;
    }

    private void note(String what, String name) {
        unused.computeIfAbsent(what, key -> new ArrayList<>()).add(name);
    }

    private void take(String statement) {
        List<String> words = PhreeqcText.words(statement);
        if (KEYWORD.matcher(words.get(0)).matches()) {
            start(words.get(0).toUpperCase(Locale.ROOT).replaceFirst("^NAMED_.*", EXPRESSIONS));
        } else if (block.equals(PITZER)) {
            pitzer.take(words);
        } else if (OPTIONS.containsKey(block)) {
            Optional<String> option = text.option(words, OPTIONS.get(block));
            if (option.isPresent()) {
                takeOption(option.get(), words.subList(1, words.size()));
            } else if (statement.contains("=") && !block.equals(EXPRESSIONS)) {
                takeEquation(statement);
            } else {
                takeName(words.get(0));
            }
            text.refuseAbove(solutes.size(), MOST_SOLUTES, "solutes");
            text.refuseAbove(phases.size(), MOST_PHASES, "phases");
        }
    }

    private void start(String keyword) {
        current = Optional.empty();
        if (ended && (OPTIONS.containsKey(keyword) || keyword.equals(PITZER))) {
            note("a database stops at its first END, as in PHREEQC, so these blocks are not used", keyword);
        } else if (keyword.equals("SIT") || keyword.startsWith("LLNL")) {
            note("these blocks are of another activity model, and are not used", keyword);
        } else if (keyword.equals("INCLUDE$")) {
            throw text.refusal("INCLUDE$ is not followed; put that file's text in its place");
        }
        ended |= keyword.equals("END");
        block = ended ? "" : keyword;
    }

    private void takeName(String written) {
        if (block.equals(SOLUTES)) {
            throw text.refusal("'" + written + "' is neither an equation nor an option");
        }
        String name = written.toLowerCase(Locale.ROOT);
        Entry entry = new Entry(name.equals("sio2(a)") ? "amorphous_silica" : name.replace(",s", ""));
        current = Optional.of(entry);
        if (block.equals(PHASES)) {
            phases.add(entry);
        } else {
            expressions.put(name, entry);
        }
    }

    /** A phase is the first term on the left, and a solute the first on the right. A later one replaces an earlier. */
    private void takeEquation(String statement) {
        List<Map.Entry<String, Double>> left = side(statement.substring(0, statement.indexOf('=')));
        List<Map.Entry<String, Double>> right = side(statement.substring(statement.indexOf('=') + 1));
        boolean phase = block.equals(PHASES);
        List<Map.Entry<String, Double>> own = phase ? left : right;
        Entry entry = phase
                ? current.filter(named -> named.terms.isEmpty())
                        .orElseThrow(() -> text.refusal("a phase needs its name on the line before its equation"))
                : new Entry(own.get(0).getKey());
        entry.count = own.remove(0).getValue();
        (phase ? right : left)
                .forEach(term -> entry.terms.merge(term.getKey(), term.getValue() / entry.count, Double::sum));
        own.forEach(term -> entry.terms.merge(term.getKey(), -term.getValue() / entry.count, Double::sum));
        entry.terms.keySet().forEach(Database::charge);
        if (!phase) {
            Database.charge(entry.name);
            solutes.put(entry.name, entry);
            database.volumes.remove(entry.name);
            current = Optional.of(entry);
        }
    }

    private List<Map.Entry<String, Double>> side(String written) {
        List<Map.Entry<String, Double>> terms = new ArrayList<>();
        for (String word :
                TERM_START.split(written.replaceAll("\\s\\+\\s*-", "-").replaceAll("\\s", ""), -1)) {
            Matcher term = TERM.matcher(word);
            if (!term.matches() || word.contains("=")) {
                throw text.refusal(
                        word.isEmpty() ? "an equation needs a term on each side" : "'" + word + "' is not a term");
            }
            double count = term.group(2).isEmpty() ? 1 : Double.parseDouble(term.group(2));
            terms.add(Map.entry(
                    PhreeqcText.soluteName(term.group(3)), term.group(1).equals("-") ? -count : count));
        }
        if (terms.get(0).getValue() == 0) {
            throw text.refusal("the first term of each side needs a coefficient other than zero");
        }
        return terms;
    }

    private void takeOption(String option, List<String> values) {
        Entry entry = current.orElseThrow(() -> text.refusal("an option needs an equation before it"));
        switch (option) {
            case "log_k", "logk" -> entry.logK = text.numbers(values, 1)[0];
            case "delta_h", "deltah" -> entry.joulesPerMol = text.numbers(values, 1)[0] * joules(values);
            case "analytical_expression", "a_e", "ae" -> entry.fit = fit(values, 1);
            case "ln_alpha1000" -> entry.fit = fit(values, 1e-3 / TemperatureLaw.LN_10);
            case "add_constant" -> entry.constant += text.numbers(values, 1)[0];
            case "add_logk", "add_log_k" -> {
                if (values.isEmpty()) {
                    throw text.refusal("-add_logk needs the name of an expression");
                }
                double times = values.size() > 1 ? text.numbers(values.subList(1, 2), 1)[0] : 1;
                entry.added.merge(values.get(0).toLowerCase(Locale.ROOT), times, Double::sum);
            }
            case "vm" -> {
                if (block.equals(SOLUTES)) {
                    database.volumes.put(entry.name, new MolalVolume(text.numbers(values, MolalVolume.TERMS)));
                }
            }
            case "mb", "mass_balance", "mole_balance" -> note("-mole_balance is not used, for", entry.name);
            case "millero", "activity_water" -> note("-" + option + " is not used, for", entry.name);
            default -> {
                // Checks, other activity models, diffusion, viscosity, and gases under pressure.
            }
        }
    }

    /** One of all zeros is none. */
    private Optional<TemperatureLaw> fit(List<String> values, double factor) {
        double[] weights = text.numbers(values, TemperatureLaw.TERMS);
        return Arrays.stream(weights).allMatch(weight -> weight == 0)
                ? Optional.empty()
                : Optional.of(TemperatureLaw.ZERO.plus(factor, TemperatureLaw.fittedLogK(weights)));
    }

    private double joules(List<String> values) {
        Matcher unit = HEAT_UNIT.matcher(values.size() < 2 ? "kJ" : values.get(1));
        if (!unit.matches()) {
            throw text.refusal("'" + values.get(1) + "' is no unit of heat; use kJ, kcal, J or cal");
        }
        return (unit.group(1) == null ? 1 : 1000)
                * (unit.group(2).toLowerCase(Locale.ROOT).startsWith("c") ? 4.184 : 1);
    }

    private TemperatureLaw lnK(Entry entry, int depth) {
        TemperatureLaw law = entry.fit
                .orElse(TemperatureLaw.vantHoff(entry.logK, entry.joulesPerMol))
                .plus(1, TemperatureLaw.vantHoff(entry.constant, 0));
        for (Map.Entry<String, Double> added : entry.added.entrySet()) {
            String name = added.getKey();
            Entry named = expressions.get(name);
            if (named == null || depth > MOST_TERMS) {
                throw text.refusal(entry.name + " adds the expression " + name + ", which "
                        + (named == null ? "NAMED_EXPRESSIONS lacks" : "rests on itself"));
            }
            if (!summed.containsKey(name)) {
                summed.put(name, lnK(named, depth + 1));
            }
            law = law.plus(added.getValue(), Objects.requireNonNull(summed.get(name)));
        }
        return TemperatureLaw.ZERO.plus(1 / entry.count, law);
    }

    /** A complex may be defined before its parts. Electrons are never a component, so redox reactions stay unused. */
    private void addSolutes() {
        List<Entry> pending = new ArrayList<>();
        for (Entry solute : solutes.values()) {
            if (solute.terms.keySet().equals(Set.of(solute.name))) {
                database.masters.add(solute.name);
            } else {
                pending.add(solute);
            }
        }
        while (!pending.isEmpty()) {
            Entry next = pending.stream()
                    .filter(entry -> entry.terms.keySet().stream().allMatch(this::isDefined))
                    .findFirst()
                    .orElseThrow(() -> text.refusal(pending.get(0).name + " forms from a solute that is not defined"));
            database.addComplex(new Reaction(next.name, next.terms, lnK(next, 0)));
            Reaction expanded = Objects.requireNonNull(database.complexes.get(next.name));
            text.refuseAbove(expanded.terms().size(), MOST_TERMS, "master species in " + next.name);
            pending.remove(next);
        }
    }

    private void addPhases() {
        for (Entry phase : phases) {
            if (phase.terms.isEmpty()) {
                throw text.refusal(
                        "'" + phase.name + "' under PHASES is neither an option nor a phase with an equation");
            }
            if (!phase.terms.keySet().stream().allMatch(this::isDefined)) {
                note("phases name solutes that SOLUTION_SPECIES lacks", phase.name);
            }
            database.addPhase(Reaction.ofPhase(phase.name, phase.terms, lnK(phase, 0)));
        }
    }

    private boolean isDefined(String solute) {
        return solute.equals(Reaction.WATER)
                || database.masters.contains(solute)
                || database.complexes.containsKey(solute);
    }
}
