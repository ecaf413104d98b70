package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Row;

/** Rows such as "Sample: Well 7" and "Date sampled, 2024-03-01", which say whose results follow. */
final class SampleLabels {
    /** A label and the cells after it, by their columns. */
    private record Entry(Column kind, String label, Map<Integer, Cell> values) {}

    private final Map<String, TreeMap<Integer, Entry>> byLabel = new LinkedHashMap<>();

    private final Map<String, Column> kinds = new HashMap<>();

    /** By line, the heading of a section of controls, or nothing where a sample starts. */
    private final TreeMap<Integer, String> controls = new TreeMap<>(Map.of(0, ""));

    static boolean isControl(String heading) {
        return heading.matches("(?i)(?:\\w+ )?(?:blank|spike|duplicate|control sample|quality control|qc)s?"
                + "(?: (?:results?|data|summary|report|recovery|duplicate))?:?");
    }

    /** Takes a row if it starts with such a label. In a title, a label that ends in a colon may stand anywhere. */
    boolean take(Row row, boolean title) {
        if (!title && isControl(String.join(" ", row.texts()).strip())) {
            controls.put(row.line(), String.join(" ", row.texts()).strip());
            return true;
        }
        boolean taken = false;
        boolean first = true;
        for (int column = 0; column < row.width(); column++) {
            String text = row.text(column);
            if (!text.isEmpty() && (first || (title && text.contains(":")))) {
                taken |= take(row, column);
                first = false;
            }
        }
        return taken;
    }

    private boolean take(Row row, int column) {
        String[] halves = row.text(column).split(": ?", 2);
        Column kind = kinds.computeIfAbsent(halves[0], Column::headed);
        if (!kind.identifies()
                || (kind == Column.OCCASION && !Column.label(halves[0]).startsWith("lab"))) {
            return false;
        }
        Map<Integer, Cell> values = new HashMap<>();
        if (halves.length > 1 && !halves[1].isEmpty()) {
            values.put(column, Cell.of(halves[1]));
        } else {
            for (int next = column + 1; next < row.width() && !row.text(next).matches("\\D+:.*"); next++) {
                if (!row.isEmpty(next)) {
                    values.put(next, row.cell(next));
                }
            }
        }
        if (!values.isEmpty()) {
            if (kind == Column.SAMPLE) {
                controls.put(row.line(), "");
            }
            byLabel.computeIfAbsent(Column.label(halves[0]), label -> new TreeMap<>())
                    .put(row.line(), new Entry(kind, halves[0], values));
        }
        return !values.isEmpty();
    }

    /** What holds at a line for a column of results: the last entry of each label before it, or else the first. */
    List<Detail> at(int line, int column) {
        List<Detail> details = new ArrayList<>();
        for (TreeMap<Integer, Entry> entries : byLabel.values()) {
            Entry entry = Objects.requireNonNullElse(entries.floorEntry(line), entries.firstEntry())
                    .getValue();
            Cell value = entry.values().size() == 1
                    ? entry.values().values().iterator().next()
                    : entry.values().getOrDefault(column, Cell.EMPTY);
            details.add(new Detail(entry.kind(), entry.label(), value, false));
        }
        String control = Objects.requireNonNull(controls.floorEntry(line)).getValue();
        details.add(Detail.of(Column.KIND, "", control));
        return details;
    }
}
