package org.saltern.runner.internal.report;

import java.util.List;
import java.util.stream.IntStream;

/** Splits a list into parts of about equal size, for tables and charts that would be too wide for a page. */
final class Batches {
    private Batches() {}

    static <T> List<List<T>> of(List<T> items, int most) {
        int count = (items.size() + most - 1) / most;
        return IntStream.range(0, count)
                .mapToObj(i -> items.subList(i * items.size() / count, (i + 1) * items.size() / count))
                .toList();
    }
}
