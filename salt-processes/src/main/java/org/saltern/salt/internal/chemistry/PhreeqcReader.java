package org.saltern.salt.internal.chemistry;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/** Reads the solutes, phases and Pitzer coefficients of a database in PHREEQC's format, and passes over the rest. */
final class PhreeqcReader {
    private static final long MOST_MEGABYTES = 4;
    private static final int LONGEST_LINE = 2000;
    private static final int MOST_SOLUTES = 3000;
    private static final int MOST_PHASES = 3000;
    private static final int MOST_COEFFICIENTS = 20_000;
    private static final int MOST_TERMS = 30;
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)PHASES|PITZER|SIT|RATES|END|TITLE|KNOBS|PRINT|ISOTOPES?|SOLUTION|INCLUDE\\$|MEAN_GAMMAS|CALCULATE_VALUES"
                    + "|NAMED_\\w+|ISOTOPE_\\w+|RATE_PARAMETERS_\\w+|[A-Z_]+_(SPECIES|PARAMETERS)");
    private static final Pattern TERM = Pattern.compile("([-+]?)([\\d.]*)(.*)");
    private static final Pattern OPTION = Pattern.compile(
            "(?i)-[a-z].*|log_?k|delta_?h|analytic\\w*|a_e|vm|t_c|p_c|omega|gamma|dw|no_check|check|add_\\w+");
    private static final Map<String, Integer> SOLUTES_OF = Map.of(
            "b0", 2, "b1", 2, "b2", 2, "c0", 2, "alphas", 2, "theta", 2, "lambda", 2, "psi", 3, "zeta", 3, "eta", 3);
    private static final Map<String, Double> JOULES =
            Map.of("kj", 1e3, "kcal", 4184.0, "cal", 4.184, "j", 1.0, "joules", 1.0);

    /** A reaction while its options are read. A fit applies in place of log K and the heat. */
    private static final class Entry {
        final String name;
        final Map<String, Double> terms = new LinkedHashMap<>();
        double count = 1;
        double logK;
        double joulesPerMol;
        Optional<TemperatureLaw> fit = Optional.empty();

        Entry(String name) {
            this.name = name;
        }

        TemperatureLaw lnK() {
            return TemperatureLaw.ZERO.plus(1 / count, fit.orElse(TemperatureLaw.vantHoff(logK, joulesPerMol)));
        }
    }

    private final Path file;
    private final Database database = new Database();
    private final Map<String, Entry> solutes = new LinkedHashMap<>();
    private final List<Entry> phases = new ArrayList<>();
    private Optional<Entry> current = Optional.empty();
    private String block = "";
    private String coefficient = "";
    private int line;

    private PhreeqcReader(Path file) {
        this.file = file;
    }

    static Database read(Path file) {
        return new PhreeqcReader(file).read();
    }

    private Database read() {
        for (String text : text().lines().toList()) {
            line++;
            String uncommented = text.contains("#") ? text.substring(0, text.indexOf('#')) : text;
            refuseAbove(uncommented.length(), LONGEST_LINE, "characters in a line");
            for (String statement : uncommented.split(";", -1)) {
                try {
                    if (!statement.isBlank()) {
                        take(statement.strip());
                    }
                } catch (NumberFormatException malformed) {
                    throw refusal("a number or a charge cannot be read in '" + statement.strip() + "'");
                }
            }
            refuseAbove(solutes.size(), MOST_SOLUTES, "solutes");
            refuseAbove(phases.size(), MOST_PHASES, "phases");
            refuseAbove(database.salts.size() + database.mixing.size(), MOST_COEFFICIENTS, "interactions");
        }
        line = 0;
        if (database.salts.isEmpty()) {
            throw refusal(
                    "has no PITZER block with coefficients; name a Pitzer database, such as PHREEQC's pitzer.dat");
        }
        addReactions();
        for (String master : List.of(Database.PROTON, Database.CARBONATE, "B(OH)3", "H4SiO4")) {
            if (database.complexes.containsKey(master)) {
                throw refusal("forms " + master + " from other solutes, but it must be a master species");
            }
        }
        if (!database.complexes.containsKey("OH-")) {
            throw refusal("does not define OH- under SOLUTION_SPECIES");
        }
        return database;
    }

    /** Only comments go beyond ASCII, so any encoding of single bytes will do. */
    private String text() {
        try {
            if (!Files.isRegularFile(file)) {
                throw refusal(Files.isDirectory(file) ? "is a folder, not a database" : "the database does not exist");
            }
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw refusal("the database is larger than the limit of " + MOST_MEGABYTES + " MB");
            }
            byte[] bytes = Files.readAllBytes(file);
            boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
            return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException failure) {
            throw refusal("cannot be read: " + failure.getMessage());
        }
    }

    private void take(String statement) {
        List<String> words = List.of(statement.split("\\s+", -1));
        String first = words.get(0);
        if (KEYWORD.matcher(first).matches()) {
            block = first.toUpperCase(Locale.ROOT);
            current = Optional.empty();
            if (block.equals("INCLUDE$")) {
                throw refusal("INCLUDE$ is not followed; put that file's text in its place");
            }
        } else if (block.equals("PITZER")) {
            takeCoefficient(words);
        } else if (block.equals("SOLUTION_SPECIES") || block.equals("PHASES")) {
            if (statement.contains("=")) {
                takeEquation(statement);
            } else if (OPTION.matcher(first).matches()) {
                takeOption(optionName(first), words.subList(1, words.size()));
            } else if (block.equals("PHASES")) {
                String name = first.toLowerCase(Locale.ROOT).replace(",s", "");
                current = Optional.of(new Entry(name.equals("sio2(a)") ? "amorphous_silica" : name));
                phases.add(current.get());
            }
        }
    }

    private static String optionName(String word) {
        return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** A phase is the first term on the left, and a solute the first on the right. */
    private void takeEquation(String statement) {
        List<Map.Entry<String, Double>> left = side(statement.substring(0, statement.indexOf('=')));
        List<Map.Entry<String, Double>> right = side(statement.substring(statement.indexOf('=') + 1));
        boolean phase = block.equals("PHASES");
        List<Map.Entry<String, Double>> own = phase ? left : right;
        Entry entry = phase
                ? current.orElseThrow(() -> refusal("a phase needs its name on the line before its equation"))
                : new Entry(own.get(0).getKey());
        entry.count = own.remove(0).getValue();
        (phase ? right : left)
                .forEach(term -> entry.terms.merge(term.getKey(), term.getValue() / entry.count, Double::sum));
        own.forEach(term -> entry.terms.merge(term.getKey(), -term.getValue() / entry.count, Double::sum));
        entry.terms.keySet().forEach(Database::charge);
        if (!phase) {
            Database.charge(entry.name);
            solutes.put(entry.name, entry);
            current = Optional.of(entry);
        }
    }

    private List<Map.Entry<String, Double>> side(String text) {
        List<Map.Entry<String, Double>> terms = new ArrayList<>();
        double count = 1;
        for (String word : text.strip().split("\\s+", -1)) {
            Matcher term = TERM.matcher(word);
            if (term.matches()) {
                count *= (term.group(1).equals("-") ? -1 : 1)
                        * (term.group(2).isEmpty() ? 1 : Double.parseDouble(term.group(2)));
                if (!term.group(3).isEmpty()) {
                    terms.add(Map.entry(soluteName(term.group(3)), count));
                    count = 1;
                }
            }
        }
        if (terms.isEmpty()) {
            throw refusal("an equation needs a term on each side");
        }
        return terms;
    }

    /** {@code Ca++} is {@code Ca+2}, and {@code Na+1} is {@code Na+}. */
    private static String soluteName(String written) {
        String stem = written.replaceFirst("(\\+{2,}|-{2,})$", "");
        int signs = written.length() - stem.length();
        return signs > 0 ? stem + written.charAt(stem.length()) + signs : written.replaceFirst("([-+])1$", "$1");
    }

    private void takeOption(String option, List<String> values) {
        Entry entry = current.orElseThrow(() -> refusal("an option needs an equation before it"));
        if (option.equals("logk") || option.equals("l")) {
            entry.logK = numbers(values, 1)[0];
        } else if (option.equals("deltah") || option.equals("d")) {
            String unit = values.size() < 2
                    ? "kj"
                    : values.get(1).toLowerCase(Locale.ROOT).replaceFirst("/.*", "");
            if (!JOULES.containsKey(unit)) {
                throw refusal("'" + values.get(1) + "' is no unit of heat; use kJ, kcal, J or cal");
            }
            entry.joulesPerMol = numbers(values, 1)[0] * JOULES.getOrDefault(unit, 0.0);
        } else if (option.startsWith("ana") || option.equals("ae") || option.equals("a")) {
            entry.fit = Optional.of(TemperatureLaw.fittedLogK(numbers(values, TemperatureLaw.TERMS)));
        } else if (option.equals("vm") && block.equals("SOLUTION_SPECIES")) {
            database.volumes.put(entry.name, new MolalVolume(numbers(values, MolalVolume.TERMS)));
        } else if (option.startsWith("add")) {
            throw refusal("add_logk and add_constant are not supported; give " + entry.name + " its own log_k");
        }
    }

    private void takeCoefficient(List<String> words) {
        if (words.get(0).startsWith("-")) {
            coefficient = optionName(words.get(0)).replace("lamda", "lambda");
            boolean on =
                    words.size() < 2 || !words.get(1).toLowerCase(Locale.ROOT).startsWith("f");
            if (coefficient.startsWith("mac")) {
                database.macInnesScale = on;
            } else if (coefficient.endsWith("etheta")) {
                database.unsymmetricalMixing = on;
            }
            return;
        }
        int count = coefficient.equals("mu") ? 3 : SOLUTES_OF.getOrDefault(coefficient, 0);
        if (count == 0 || words.size() <= count) {
            throw refusal(
                    count == 0
                            ? "the coefficients under '-" + coefficient + "' are not supported"
                            : "a line under '-" + coefficient + "' needs " + count + " solutes and a value");
        }
        List<String> names =
                words.subList(0, count).stream().map(PhreeqcReader::soluteName).toList();
        double[] values = numbers(words.subList(count, words.size()), TemperatureLaw.TERMS);
        TemperatureLaw law = TemperatureLaw.aboutReference(values);
        switch (coefficient) {
            case "b0" -> salt(names).beta0 = law;
            case "b1" -> salt(names).beta1 = law;
            case "b2" -> salt(names).beta2 = law;
            case "c0" -> salt(names).cPhi = law;
            case "alphas" -> {
                Database.Salt salt = salt(names);
                salt.alpha1 = values[0] > 0 ? values[0] : salt.alpha1;
                salt.alpha2 = values.length > 1 && values[1] > 0 ? values[1] : salt.alpha2;
            }
            case "mu" -> {
                int distinct = Set.copyOf(names).size();
                int orders = distinct * (distinct + 1) / 2;
                database.addMixing(names, TemperatureLaw.ZERO.plus(orders, law));
            }
            default -> database.addMixing(names, law);
        }
    }

    private Database.Salt salt(List<String> names) {
        if (Database.charge(names.get(0)) * Database.charge(names.get(1)) >= 0) {
            throw refusal("a line under '-" + coefficient + "' needs a cation and an anion");
        }
        return database.salt(names.get(0), names.get(1));
    }

    private double[] numbers(List<String> words, int most) {
        double[] numbers =
                words.stream().limit(most).mapToDouble(Double::parseDouble).toArray();
        if (numbers.length == 0 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw refusal("a number is missing");
        }
        return numbers;
    }

    /** A complex may be defined before its parts. Electrons are never a component, so redox reactions stay unused. */
    private void addReactions() {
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
                    .orElseThrow(() -> refusal(pending.get(0).name + " forms from a solute that is not defined"));
            database.addComplex(new Reaction(next.name, next.terms, next.lnK()));
            refuseAbove(
                    Objects.requireNonNull(database.complexes.get(next.name))
                            .terms()
                            .size(),
                    MOST_TERMS,
                    "master species in " + next.name);
            pending.remove(next);
        }
        for (Entry phase : phases) {
            if (!phase.terms.isEmpty()) {
                database.addPhase(Reaction.ofPhase(phase.name, phase.terms, phase.lnK()));
            }
        }
    }

    private boolean isDefined(String solute) {
        return solute.equals(Reaction.WATER)
                || database.masters.contains(solute)
                || database.complexes.containsKey(solute);
    }

    private void refuseAbove(int count, int most, String things) {
        if (count > most) {
            throw refusal(String.format(Locale.ROOT, "the database has more than the limit of %,d %s", most, things));
        }
    }

    private InvalidInputException refusal(String reason) {
        return new InvalidInputException(new Origin(file.toString(), line, line == 0 ? 0 : 1, Path.of("")), reason);
    }
}
