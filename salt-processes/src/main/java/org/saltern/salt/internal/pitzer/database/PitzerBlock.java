package org.saltern.salt.internal.pitzer.database;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads the statements under PHREEQC's keyword PITZER into a database. */
final class PitzerBlock {
    private static final int MOST_COEFFICIENTS = 20_000;
    private static final List<String> OPTIONS = List.of(
            "b0 b1 b2 c0 theta lamda zeta psi macinnes macinnis redox pe alphas mu eta etheta use_etheta lambda aphi mac"
                    .split(" ", -1));
    /** The other coefficients are of three solutes. */
    private static final Set<String> OF_TWO_SOLUTES = Set.of("b0", "b1", "b2", "c0", "alphas", "theta", "lambda");

    /** Every solute that has a coefficient. */
    final Set<String> solutes = new LinkedHashSet<>();

    private final PhreeqcText text;
    private final Database database;
    private String coefficient = "";

    PitzerBlock(PhreeqcText text, Database database) {
        this.text = text;
        this.database = database;
    }

    void take(List<String> words) {
        Optional<String> option = text.option(words, OPTIONS);
        if (option.isEmpty()) {
            takeCoefficient(words);
            return;
        }
        List<String> rest = words.subList(1, words.size());
        boolean on = rest.isEmpty() || !rest.get(0).toLowerCase(Locale.ROOT).startsWith("f");
        coefficient = "";
        switch (option.get()) {
            case "macinnes", "macinnis", "mac" -> database.macInnesScale = on;
            case "etheta", "use_etheta" -> database.unsymmetricalMixing = on;
            case "redox", "pe" -> {
                if (on) {
                    database.unused.add(text.unused("-redox is not used, since there are no redox reactions"));
                }
            }
            default -> {
                coefficient = option.get().replace("lamda", "lambda");
                if (!rest.isEmpty()) {
                    database.unused.add(text.unused("'" + String.join(" ", rest) + "' after -" + coefficient
                            + " is not used, as in PHREEQC; values go on the lines below"));
                }
            }
        }
    }

    private void takeCoefficient(List<String> words) {
        if (coefficient.isEmpty()) {
            throw text.refusal("'" + words.get(0) + "' needs an option before it, such as -B0");
        }
        if (coefficient.equals("aphi")) {
            database.osmoticSlope =
                    Optional.of(TemperatureLaw.aboutReference(text.numbers(words, TemperatureLaw.TERMS)));
            return;
        }
        int count = OF_TWO_SOLUTES.contains(coefficient) ? 2 : 3;
        if (words.size() <= count) {
            throw text.refusal("a line under '-" + coefficient + "' needs " + count + " solutes and a value");
        }
        List<String> names =
                words.subList(0, count).stream().map(PhreeqcText::soluteName).toList();
        solutes.addAll(names);
        double[] values = text.numbers(words.subList(count, words.size()), TemperatureLaw.TERMS);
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
        text.refuseAbove(database.salts.size() + database.mixing.size(), MOST_COEFFICIENTS, "interactions");
    }

    private Database.Salt salt(List<String> names) {
        if (Database.charge(names.get(0)) * Database.charge(names.get(1)) >= 0) {
            throw text.refusal("a line under '-" + coefficient + "' needs a cation and an anion");
        }
        return database.salt(names.get(0), names.get(1));
    }
}
