package org.saltern.runner.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Spelling;

/** Reads the sheets of an XLSX file. A formula counts as the value that was saved with it. */
final class Workbook {
    /** How a workbook writes a character that XML cannot hold, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d:\\d\\d)[\\d:.]*Z?");
    private static final String DATE = "this cell holds a date or time; format it as a number and type the value again";
    /** The serial number of the end of the year 9999. */
    private static final int LAST_DAY = 2_958_465;

    private final Path file;
    private final WorkbookParts parts;
    private final boolean awaitsCalculation;
    private final SizeLimit limit;
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final CellMarks marks;

    private Workbook(Path file, WorkbookParts parts) throws IOException, XMLStreamException {
        this.file = file;
        this.parts = parts;
        limit = new SizeLimit(file);
        marks = new CellMarks(parts);
        awaitsCalculation = parts.awaitsCalculation();
    }

    /** The sheet that is asked for, or else the usual one, or else all that are visible. */
    static List<Grid> sheets(Path file, Optional<String> asked, String usual) {
        try (WorkbookParts parts = new WorkbookParts(file)) {
            parts.refuseIfHuge();
            return new Workbook(file, parts).read(asked, usual);
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            throw TableFile.refusal(
                    file, 0, "this is no XLSX workbook, or a damaged one; save it again as XLSX or CSV");
        }
    }

    private List<Grid> read(Optional<String> asked, String usual) throws IOException, XMLStreamException {
        ReadingOptions options = new ReadingOptions(true, true);
        Optional<InputStream> copy = parts.withIsoDatesAsText();
        try (ReadableWorkbook book = copy.isPresent()
                ? new ReadableWorkbook(copy.get(), options)
                : new ReadableWorkbook(file.toFile(), options)) {
            List<Sheet> offered = book.getSheets()
                    .filter(sheet -> asked.isPresent() || sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            List<Sheet> named = offered.stream()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(asked.orElse(usual)))
                    .toList();
            if (named.isEmpty() && asked.isPresent()) {
                List<String> names = offered.stream().map(Sheet::getName).toList();
                throw TableFile.refusal(file, 0, Spelling.unknown("sheet", asked.get(), names));
            }
            List<Grid> grids = new ArrayList<>();
            Set<String> seen = new HashSet<>();
            for (Sheet sheet : named.isEmpty() ? offered : named) {
                Optional<String> part = parts.cellsOf(sheet.getId()).filter(seen::add);
                if (part.isPresent()) {
                    List<Row> rows = rows(sheet, marks.struck(part.get()));
                    Map<String, String> comments = marks.comments(part.get());
                    grids.add(new Grid(Optional.of(sheet.getName()), Optional.empty(), rows, 0, List.of(), comments));
                }
            }
            return grids;
        }
    }

    private List<Row> rows(Sheet sheet, Set<String> struck) throws IOException, XMLStreamException {
        List<Row> kept = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            int line = 0;
            for (Iterator<org.dhatim.fastexcel.reader.Row> all = stream.iterator(); all.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row stored = all.next();
                limit.countCells(stored.getCellCount());
                // Rows need not carry their numbers.
                line = Math.max(line + 1, stored.getRowNum());
                List<Cell> cells = new ArrayList<>();
                stored.forEach(cell -> cells.add(cell == null ? Cell.EMPTY : marked(cell, struck)));
                limit.keep(new Row(line, cells, stored.isHidden()), kept);
            }
        }
        NavigableMap<Integer, Row> rows = new TreeMap<>();
        kept.forEach(row -> rows.put(row.line(), row));
        for (String range : parts.mergedRanges(sheet.getId())) {
            markMerged(range, rows);
        }
        return kept;
    }

    private Cell marked(org.dhatim.fastexcel.reader.Cell stored, Set<String> struck) {
        Cell cell = cell(stored);
        if (cell.isEmpty()
                || struck.isEmpty()
                || !struck.contains(stored.getAddress().toString())) {
            return cell;
        }
        return Cell.flawed(cell.text(), "'" + cell.text() + "' is struck through; delete it, or take the line off it");
    }

    /** Only the first cell of a merged range holds the value, which the others seem to share. */
    private void markMerged(String name, NavigableMap<Integer, Row> rows) {
        CellRangeAddress range = CellRangeAddress.valueOf(name);
        int top = range.getFirstRow() + 1;
        Cell merged = Cell.flawed("", "the cells " + name + " are merged; give each its own value");
        for (Row row : rows.subMap(top, true, range.getLastRow() + 1, true).values()) {
            limit.countCells(range.getLastColumn() + 1L);
            while (row.cells().size() <= range.getLastColumn()) {
                row.cells().add(Cell.EMPTY);
            }
            for (int j = range.getFirstColumn() + (row.line() == top ? 1 : 0); j <= range.getLastColumn(); j++) {
                row.cells().set(j, merged);
            }
        }
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell stored) {
        String raw = Objects.requireNonNullElse(stored.getRawValue(), "");
        // A formula whose result is the empty text has a value all the same.
        boolean noValue = stored.getValue() == null && (stored.getRawValue() == null || awaitsCalculation);
        if (stored.getFormula() != null && (noValue || (awaitsCalculation && raw.equals("0")))) {
            String formula = Cell.of("=" + stored.getFormula()).text();
            return Cell.flawed(
                    formula,
                    "the formula " + formula
                            + " has not been calculated; open the workbook in a spreadsheet program and save it");
        }
        if (stored.getValue() instanceof BigDecimal number) {
            return number(number, stored);
        }
        if (stored.getValue() instanceof Boolean flag) {
            return Cell.of(flag.toString());
        }
        return ISO_DATE.matcher(raw).matches()
                ? date(raw)
                : Cell.of(ESCAPE.matcher(raw)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private Cell number(BigDecimal number, org.dhatim.fastexcel.reader.Cell stored) {
        int id = Objects.requireNonNullElse(stored.getDataFormatId(), 0);
        String code = Objects.requireNonNullElse(stored.getDataFormatString(), "");
        NumberFormat format = formats.computeIfAbsent(id, first -> new NumberFormat(id, code));
        if (!format.isDate()) {
            return format.show(number);
        }
        double days = number.doubleValue();
        // Half a second makes up for the round-off of a time in days.
        return days < 0 || days > LAST_DAY
                ? Cell.flawed("a date", DATE)
                : date(stored.asDate().plusNanos(500_000_000).toString());
    }

    /** It may name or date a sample, but is no value. A time alone falls on a day before 1905. */
    private static Cell date(String iso) {
        String text = ISO_DATE.matcher(iso).replaceFirst("$1 $2");
        return Cell.flawed(
                text.matches("(?:1899-12-3.|1904-01-01) .*") ? text.substring(11) : text.replace(" 00:00", ""), DATE);
    }
}
