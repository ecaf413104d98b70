package org.saltern.runner.internal.study.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.internal.page.Csv;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.internal.study.run.Rows;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Varied;

/** The columns of a study's CSV file, and a row as a line of it. */
final class RowFormat {
    static final String INDEX = "point";

    private static final Pattern GUARD = Pattern.compile("^'(?=\\s*[=+\\-@])");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");
    /** A spreadsheet saves what it shows, which as a rule is nine digits or more. */
    private static final double SAME = 1e-6;

    private final List<Varied> varied;
    private final List<String> headings;

    RowFormat(List<Varied> varied) {
        this.varied = varied;
        Stream<String> names = varied.stream()
                .map(Varied::name)
                .map(name -> Row.COLUMNS.contains(name) || name.equals(INDEX) ? "varied " + name : name);
        headings = Stream.of(names.map(Rows::oneLine), Row.COLUMNS.stream(), Stream.of(INDEX))
                .flatMap(Function.identity())
                .toList();
    }

    List<String> headings() {
        return headings;
    }

    byte[] header() {
        return Csv.line(headings).getBytes(StandardCharsets.UTF_8);
    }

    byte[] line(Point point, Row row) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < varied.size(); i++) {
            boolean isNumber = varied.get(i).number(point.values().get(i)).isPresent();
            cells.add(isNumber ? text(point, i) : Csv.cell(text(point, i)));
        }
        for (String column : Row.COLUMNS) {
            String text = row.text(column);
            cells.add(text.isEmpty() || Rows.NUMBERS.contains(column) ? text : Csv.cell(text));
        }
        return (String.join(",", cells) + "," + row.index() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private String text(Point point, int column) {
        Value value = point.values().get(column);
        OptionalDouble number = varied.get(column).number(value);
        return number.isPresent()
                ? new Quantity(number.getAsDouble(), Measure.NONE).rounded(12)
                : Rows.oneLine(Values.text(value));
    }

    /** Of a line that we wrote. */
    Map<String, String> cells(String line) throws IOException {
        try (CSVParser parser = CSVParser.parse(line, CSVFormat.RFC4180)) {
            return cells(parser.getRecords().get(0).toList());
        }
    }

    Map<String, String> cells(List<String> record) {
        Map<String, String> cells = new HashMap<>(64);
        for (int i = 0; i < Math.min(record.size(), headings.size()); i++) {
            cells.put(headings.get(i), record.get(i));
        }
        return cells;
    }

    static Row row(Map<String, String> cells) {
        Map<String, String> filled = new HashMap<>(32);
        for (String column : Row.COLUMNS) {
            String cell = cells.getOrDefault(column, "");
            if (!cell.isEmpty()) {
                filled.put(column, unguarded(cell));
            }
        }
        return new Row(Integer.parseInt(cells.getOrDefault(INDEX, "")), filled);
    }

    private static String unguarded(String cell) {
        return cell.startsWith("'") ? GUARD.matcher(cell).replaceFirst("") : cell;
    }

    /** Why the cells cannot be the row of this point, if so. */
    Optional<String> fault(Point point, Map<String, String> cells) {
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            String cell = cells.get(heading);
            if (cell == null) {
                return Optional.of("the column " + heading + " is missing");
            }
            if (i < varied.size() && !isSame(unguarded(cell), text(point, i))) {
                return Optional.of(
                        heading + " is '" + cell + "', but point " + point.index() + " has '" + text(point, i) + "'");
            }
            if (Rows.NUMBERS.contains(heading)
                    && !cell.isEmpty()
                    && !NUMBER.matcher(cell).matches()) {
                return Optional.of(
                        heading + " is '" + cell + "', which is not a number with a decimal point and no grouping");
            }
            if (cell.indexOf(TextFile.UNREADABLE) >= 0 && i >= varied.size()) {
                return Optional.of(heading + " " + TextFile.NOT_UTF_8);
            }
        }
        Row row = row(cells);
        return row.status().isEmpty() || (row.meetsLimits() && row.objective().isEmpty())
                ? Optional.of("its status or objective is empty")
                : Optional.empty();
    }

    private static boolean isSame(String found, String written) {
        return found.equals(written)
                || (NUMBER.matcher(found).matches()
                        && NUMBER.matcher(written).matches()
                        && Math.abs(Double.parseDouble(found) / Double.parseDouble(written) - 1) < SAME);
    }

    /** Whether a figure is written as we never do, such as 2000 for 2000.0: the mark of a spreadsheet. */
    static boolean isReformatted(Row row) {
        return Rows.NUMBERS.stream()
                .map(row::text)
                .anyMatch(text -> !text.isEmpty() && (text.indexOf('.') < 0 || text.indexOf('+') >= 0));
    }
}
