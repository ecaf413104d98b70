package org.saltern.runner.internal.study;

import java.util.Locale;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.runner.internal.figures.Numbers;

/** How many points a study may have. A sweep or a front keeps its rows in memory; a sample only its objectives. */
public final class StudySize {
    public static final int MOST_POINTS = 100_000;
    public static final int MOST_SAMPLES = 1_000_000;

    private StudySize() {}

    public static void require(long size, int most, Origin origin) {
        if (size < 1 || size > most) {
            throw new InvalidInputException(
                    origin,
                    "a study of this kind has from 1 to " + Numbers.count(most, "point") + ", but this has "
                            + String.format(Locale.ROOT, "%,d", size));
        }
    }
}
