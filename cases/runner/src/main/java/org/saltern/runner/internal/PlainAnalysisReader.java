package org.saltern.runner.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.saltern.input.AnalysisReader;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Numbers;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;
import org.saltern.runner.internal.table.TableFile;

/** Reads an analysis with the columns species, value and unit. Names and units are judged with the case. */
public final class PlainAnalysisReader implements AnalysisReader {
    private static final List<String> COLUMNS = List.of("species", "value", "unit");

    @Override
    public String id() {
        return "plain";
    }

    @Override
    public boolean reads(Path file) {
        return TableFile.reads(file);
    }

    @Override
    public Value.Table read(Path file) {
        TableFile.Sought sought = new TableFile.Sought(
                row -> !row.isComment() && headings(row).containsAll(COLUMNS) ? 1 : 0,
                "no row has the headings species, value and unit;"
                        + " start the file with 'species,value,unit' and go on with rows such as 'Ca,423,mg/L'",
                "analysis",
                "name the right one 'Analysis'");
        return new Sheet(TableFile.read(file, Optional.empty(), sought)).read();
    }

    private static List<String> headings(Row row) {
        return row.texts().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .map(cell -> cell.equals("units") ? "unit" : cell)
                .toList();
    }

    /** The rows of one file, under the header that was found. */
    private static final class Sheet {
        private final Table table;
        private final List<String> headings;
        private final List<Row> rows;
        private final Numbers numbers;
        private final List<Fault> faults = new ArrayList<>();

        Sheet(Table table) {
            this.table = table;
            headings = headings(table.header());
            rows = table.below().stream().filter(row -> !row.isComment()).toList();
            int values = headings.indexOf("value");
            numbers = new Numbers(
                    table, rows.stream().map(row -> row.cell(values)).toList(), Optional.empty());
        }

        Value.Table read() {
            checkHeader();
            List<Value.Entry> entries = new ArrayList<>();
            for (Row row : rows) {
                try {
                    entries.add(entry(row, table.place(row)));
                } catch (IllegalArgumentException fault) {
                    faults.add(new Fault(table.place(row), String.valueOf(fault.getMessage())));
                }
            }
            if (faults.isEmpty() && entries.isEmpty()) {
                faults.add(new Fault(table.place(table.header()), "the analysis has no rows below its header"));
            }
            if (!faults.isEmpty()) {
                throw new InvalidInputException(faults);
            }
            return new Value.Table(entries, table.place(table.header()));
        }

        /** A title may stand above the header, but a measurement there would be lost. */
        private void checkHeader() {
            for (Row row : table.above()) {
                if (!row.isComment()
                        && Numbers.isQuantity(cell(row, "value"))
                        && !cell(row, "unit").isEmpty()) {
                    faults.add(new Fault(table.place(row), "this row is above the header; move it below"));
                }
            }
            for (String column : COLUMNS) {
                if (headings.indexOf(column) != headings.lastIndexOf(column)) {
                    faults.add(new Fault(
                            table.place(table.header()), "two columns are headed '" + column + "'; keep one"));
                }
            }
        }

        private Value.Entry entry(Row row, Origin origin) {
            String species = cell(row, "species").trusted();
            String value = cell(row, "value").trusted();
            String unit = cell(row, "unit").trusted();
            String next = row.text(headings.indexOf("value") + 1);
            require(
                    !table.isSeparatedBy(',') || !value.matches("[+-]?[\\d.]+") || !next.matches("\\d[\\d.]*"),
                    "the comma in '" + value + "," + next + "' splits the number over two columns;"
                            + " write it with a decimal point and no thousands separators");
            require(row.width() <= headings.size(), "this row has more cells than the header has columns");
            require(!species.isEmpty(), "this row names no species");
            require(!value.isEmpty(), "'" + species + "' has no value; give one, or leave the row out");
            Numbers.Reading reading = numbers.read(cell(row, "value"), "give a plain one, or leave the row out");
            require(
                    unit.isEmpty() || reading.unit().isEmpty() || reading.unit().equals(unit),
                    "'" + value + "' is not a number in " + unit + "; give the unit once");
            return new Value.Entry(species, origin, new Value.Scalar(reading.orIn(unit), origin));
        }

        private Cell cell(Row row, String column) {
            return row.cell(headings.indexOf(column));
        }

        private static void require(boolean holds, String fault) {
            if (!holds) {
                throw new IllegalArgumentException(fault);
            }
        }
    }
}
