package org.saltern.runner.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.input.Origin;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;

/**
 * One result of one sample, wherever the layout of the file put its parts.
 *
 * @param names its name, then any other such as its formula
 * @param column what the file says of the whole column or row of results that it is in
 * @param remarks warnings for the user, if it is used
 * @param flaw why it cannot be used as it stands
 */
record Measurement(
        Origin origin,
        List<Cell> names,
        Cell value,
        List<Detail> details,
        Series column,
        List<String> remarks,
        Optional<String> flaw) {

    /**
     * What several results have in common.
     *
     * @param unit for those that have none, though they may include a pH or a temperature
     * @param preference of its {@link ParameterCodes.Parameter parameter code}
     */
    record Series(String heading, LabUnit unit, Fraction fraction, int preference) {
        static final Series NONE = new Series("", LabUnit.NONE, Fraction.UNSAID, 0);
    }

    /** One that stands in no column of results. */
    static Measurement alone(
            Origin origin, Cell name, Cell value, List<Detail> details, List<String> remarks, Optional<String> flaw) {
        return new Measurement(origin, List.of(name), value, details, Series.NONE, remarks, flaw);
    }

    /** What a workbook does not show of a row in its cells. */
    static List<String> remarksOn(Table table, Row row) {
        return Stream.concat(
                        table.commentsOn(row.line()).stream(),
                        Stream.of("the row is hidden, but is used").filter(text -> row.hidden()))
                .toList();
    }

    String name() {
        return names.stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
