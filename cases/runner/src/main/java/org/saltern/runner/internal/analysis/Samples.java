package org.saltern.runner.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;

/** Picks one of the samples of a file. */
final class Samples {
    private static final int MOST_LISTED = 12;

    private Samples() {}

    /**
     * The position of the one that is asked for, by its name or else by its number from 1.
     *
     * @throws InvalidInputException if that leaves a doubt
     */
    static int chosen(List<String> names, Optional<String> asked, Origin place) {
        if (asked.isEmpty()) {
            if (names.size() > 1) {
                throw new InvalidInputException(
                        place,
                        "the file has " + names.size() + " samples (" + listed(names) + "); choose one by name or"
                                + " number, with --sample or, beside 'water' in a case, analysis: {sample: ...}");
            }
            return 0;
        }
        String wanted = asked.get();
        int[] alike = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(wanted))
                .toArray();
        if (alike.length == 1) {
            return alike[0];
        }
        int number = wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) : 0;
        if (number >= 1 && number <= names.size()) {
            return number - 1;
        }
        throw new InvalidInputException(
                place,
                alike.length == 0
                        ? Spelling.unknown("sample", wanted, names)
                        : "several samples are named '" + wanted + "'; choose one by its number, such as "
                                + (alike[0] + 1));
    }

    private static String listed(List<String> names) {
        return String.join(
                        ", ",
                        names.stream()
                                .limit(MOST_LISTED)
                                .map(name -> "'" + name + "'")
                                .toList())
                + (names.size() > MOST_LISTED ? ", ..." : "");
    }
}
