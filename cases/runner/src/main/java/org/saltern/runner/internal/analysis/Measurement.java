package org.saltern.runner.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.saltern.input.Origin;
import org.saltern.runner.internal.table.Cell;

/**
 * One result of one sample, wherever the layout of the table put its parts.
 *
 * @param names its name, then any other such as its formula
 * @param unit the cell that holds its own unit
 * @param sharedUnit that of a whole column or row of results, which may hold a pH or a temperature too
 * @param qualifier such as a {@code <} in a column of its own
 * @param flaw why its cells may not be where they seem
 */
record Measurement(
        Origin origin,
        List<Cell> names,
        Cell value,
        Cell unit,
        LabUnit sharedUnit,
        String qualifier,
        Optional<String> flaw) {
    static final Cell NO_CELL = new Cell("", false, Optional.empty());

    String name() {
        return names.stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
