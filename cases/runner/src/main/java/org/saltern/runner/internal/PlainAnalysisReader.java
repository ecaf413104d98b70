package org.saltern.runner.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.saltern.input.AnalysisReader;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.internal.DelimitedText.Row;

/** Reads an analysis with the columns species, value and unit. Names and units are judged with the case. */
public final class PlainAnalysisReader implements AnalysisReader {
    private static final List<String> EXTENSIONS = List.of(".csv", ".tsv", ".txt");
    private static final List<String> COLUMNS = List.of("species", "value", "unit");
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t');

    @Override
    public String id() {
        return "plain";
    }

    @Override
    public boolean reads(Path file) {
        return EXTENSIONS.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    @Override
    public Value.Table read(Path file) {
        String text = TextFile.read(file);
        if (text.isBlank()) {
            throw new InvalidInputException(
                    place(file, 0), "the file is empty; an analysis has the columns species, value and unit");
        }
        for (char separator : SEPARATORS) {
            DelimitedText table = DelimitedText.split(text, separator);
            for (Row row : table.rows()) {
                if (headings(row).containsAll(COLUMNS)) {
                    return new Sheet(file, table, row).read();
                }
            }
        }
        throw new InvalidInputException(
                place(file, 1),
                "no row has the headings species, value and unit;"
                        + " start the file with 'species,value,unit' and go on with rows such as 'Ca,423,mg/L'");
    }

    private static List<String> headings(Row row) {
        return row.cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .map(cell -> cell.equals("units") ? "unit" : cell)
                .toList();
    }

    private static Origin place(Path file, int line) {
        return new Origin(file.toString(), line, 0, TextFile.folderOf(file));
    }

    /** The rows of one file, under the header that was found. */
    private static final class Sheet {
        private final Path file;
        private final DelimitedText table;
        private final Row header;
        private final List<String> headings;
        private final NumberColumn numbers;
        private final List<Fault> faults = new ArrayList<>();

        Sheet(Path file, DelimitedText table, Row header) {
            this.file = file;
            this.table = table;
            this.header = header;
            this.headings = headings(header);
            int values = headings.indexOf("value");
            this.numbers = new NumberColumn(
                    table.rows().stream().map(row -> row.cell(values)).toList(), table.separator());
        }

        Value.Table read() {
            List<Value.Entry> entries = new ArrayList<>();
            for (Row row : table.rows()) {
                Origin origin = place(file, row.line());
                try {
                    if (row.line() <= header.line()) {
                        checkHeading(row);
                    } else {
                        entries.add(entry(row, origin));
                    }
                } catch (IllegalArgumentException fault) {
                    faults.add(new Fault(origin, String.valueOf(fault.getMessage())));
                }
            }
            if (table.brokenLine() > 0) {
                faults.add(new Fault(place(file, table.brokenLine()), "a quote is not closed, or has text after it"));
            }
            if (faults.isEmpty() && entries.isEmpty()) {
                faults.add(new Fault(place(file, header.line()), "the analysis has no rows below its header"));
            }
            if (!faults.isEmpty()) {
                throw new InvalidInputException(faults);
            }
            return new Value.Table(entries, place(file, header.line()));
        }

        /** A title may stand above the header, but a measurement there would be lost. */
        private void checkHeading(Row row) {
            if (row.line() < header.line()) {
                require(
                        !NumberColumn.isNumber(cell(row, "value"))
                                || cell(row, "unit").isEmpty(),
                        "this row is above the header; move it below");
                return;
            }
            for (String column : COLUMNS) {
                require(
                        headings.indexOf(column) == headings.lastIndexOf(column),
                        "two columns are headed '" + column + "'; keep one");
            }
        }

        private Value.Entry entry(Row row, Origin origin) {
            String species = cell(row, "species");
            String value = cell(row, "value");
            String unit = cell(row, "unit");
            require((species + value + unit).indexOf(TextFile.UNREADABLE) < 0, "this row " + TextFile.NOT_UTF_8);
            String next = row.cell(headings.indexOf("value") + 1);
            require(
                    table.separator() != ',' || !value.matches("[+-]?[\\d.]+") || !next.matches("\\d[\\d.]*"),
                    "the comma in '" + value + "," + next + "' splits the number over two columns;"
                            + " write it with a decimal point and no thousands separators");
            require(
                    row.cells().stream().skip(headings.size()).allMatch(String::isEmpty),
                    "this row has more cells than the header has columns");
            require(!species.isEmpty(), "this row names no species");
            require(!value.isEmpty(), "'" + species + "' has no value; give one, or leave the row out");
            // With no unit beside it, the value may carry its own.
            String quantity =
                    unit.isEmpty() && !NumberColumn.isNumber(value) ? value : numbers.plain(value) + " " + unit;
            return new Value.Entry(species, origin, new Value.Scalar(quantity.strip(), origin));
        }

        private String cell(Row row, String column) {
            return row.cell(headings.indexOf(column));
        }

        private static void require(boolean holds, String fault) {
            if (!holds) {
                throw new IllegalArgumentException(fault);
            }
        }
    }
}
