package org.saltern.salt.internal.pitzer.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the project's own table of coefficients, when it is first needed. */
public final class BuiltInTable {
    public static final Database DATABASE = read();

    private BuiltInTable() {}

    private static Database read() {
        Database database = new Database();
        try (InputStream table = BuiltInTable.class.getResourceAsStream("coefficients.txt")) {
            String text = new String(Objects.requireNonNull(table).readAllBytes(), StandardCharsets.UTF_8);
            for (String line : text.lines().toList()) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    add(line.split("\\|", -1), database);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return database;
    }

    private static void add(String[] cells, Database database) {
        List<String> names = words(cells[1]);
        String name = names.get(0);
        switch (cells[0].strip()) {
            case "master" -> database.masters.addAll(names);
            case "volume" -> database.volumes.put(name, new MolalVolume(numbers(words(cells[2]))));
            case "complex" -> database.addComplex(new Reaction(name, terms(cells[2]), lnK(cells[3])));
            case "phase" -> database.addPhase(Reaction.ofPhase(name, terms(cells[2]), lnK(cells[3])));
            case "mixing" -> database.addMixing(names, law(cells[2]));
            case "salt" -> {
                Database.Salt salt = database.salt(name, names.get(1));
                salt.beta0 = law(cells[2]);
                salt.beta1 = law(cells[3]);
                salt.beta2 = law(cells[4]);
                salt.cPhi = law(cells[5]);
            }
            default -> throw new IllegalStateException("The table has a row of the kind " + cells[0]);
        }
    }

    private static Map<String, Double> terms(String cell) {
        Map<String, Double> terms = new LinkedHashMap<>();
        for (String word : words(cell)) {
            int star = word.indexOf('*');
            terms.put(word.substring(star + 1), star < 0 ? 1 : Double.parseDouble(word.substring(0, star)));
        }
        return terms;
    }

    private static TemperatureLaw lnK(String cell) {
        List<String> words = words(cell);
        double[] numbers = numbers(words.subList(1, words.size()));
        return words.get(0).equals("fit")
                ? TemperatureLaw.fittedLogK(numbers)
                : TemperatureLaw.vantHoff(numbers[0], 1000 * numbers[1]);
    }

    private static TemperatureLaw law(String cell) {
        return TemperatureLaw.aboutReference(numbers(words(cell)));
    }

    private static List<String> words(String cell) {
        return List.of(cell.strip().split(" ", -1));
    }

    private static double[] numbers(List<String> words) {
        return words.stream().mapToDouble(Double::parseDouble).toArray();
    }
}
