package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.saltern.input.AnalysisReader;
import org.saltern.runner.internal.table.Row;

/** What the columns under one header hold, and which results each of them is about. */
final class Headings {
    private final Row header;
    private final List<Column> kinds = new ArrayList<>();
    private final Set<Integer> settledByUser = new HashSet<>();
    /** By column, the label of the column that its heading names, as "Ba flag" names "Ba". */
    private final Map<Integer, String> owners = new HashMap<>();

    private final List<String> labels;
    private final List<Row> rows;

    /**
     * A column that says something of a column of results.
     *
     * @param shared whether it is about others too
     */
    record Companion(int column, boolean shared) {}

    /** The rows are those of results, whose cells show what a column is where its heading does not. */
    Headings(Row header, int width, List<Row> rows, Map<String, String> asked, Predicate<String> isAnalyte) {
        this.header = header;
        this.rows = rows;
        labels = IntStream.range(0, width)
                .mapToObj(column -> Column.label(
                        LabUnit.find(LabUnit.plain(header.text(column)), 1).rest()))
                .toList();
        Set<String> known = new HashSet<>(labels);
        for (int column = 0; column < width; column++) {
            String heading = header.text(column);
            Optional<Column> said = asked(heading, column, asked);
            if (said.isPresent()) {
                settledByUser.add(column);
            }
            int at = column;
            kinds.add(said.orElseGet(() -> isAnalyte.test(heading) ? Column.VALUE : kindOf(at, known)));
        }
    }

    /** A column without a heading is known to the user by its number. */
    static Optional<Column> asked(String heading, int column, Map<String, String> asked) {
        return asked.entrySet().stream()
                .filter(entry -> AnalyteNames.folded(entry.getKey())
                        .equals(heading.isEmpty() ? "column " + (column + 1) : AnalyteNames.folded(heading)))
                .map(entry -> entry.getValue().equals(AnalysisReader.IGNORE)
                        ? Column.OTHER
                        : Column.valueOf(entry.getValue().toUpperCase(Locale.ROOT)))
                .findFirst();
    }

    private Column kindOf(int column, Set<String> known) {
        String heading = header.text(column);
        Column kind = Column.headed(heading);
        AgencyExports.remarkedOn(heading).ifPresent(owner -> owners.put(column, owner));
        if (AgencyExports.column(heading).isPresent()) {
            return kind;
        }
        if (kind == Column.UNKNOWN
                || kind == Column.OTHER
                || kind == Column.NOTE
                || kind == Column.LIMIT
                || kind == Column.QUALIFIER) {
            kind = ofOwner(column, known).orElse(kind);
        }
        if (kind == Column.UNIT
                && column > 0
                && kinds.get(column - 1) == Column.LIMIT
                && kinds.lastIndexOf(Column.UNIT) > kinds.lastIndexOf(Column.VALUE)) {
            return Column.LIMIT_UNIT;
        }
        // A count of the rows, or a code for each of them.
        if (kind == Column.UNKNOWN
                && labels.get(column).matches("id|code")
                && rows.size() > 1
                && texts(column).stream()
                                .filter(text -> text.matches("\\d+"))
                                .distinct()
                                .count()
                        == rows.size()) {
            return Column.OTHER;
        }
        if (kind == Column.OTHER && Column.holding(texts(column)) == Column.BASIS) {
            return Column.BASIS;
        }
        if (kind == Column.OTHER && texts(column).stream().anyMatch(text -> isTelling(text, labels.get(column)))) {
            return Column.UNKNOWN;
        }
        if (kind != Column.UNKNOWN && kind != Column.KIND) {
            return kind;
        }
        Column shown = Column.holding(texts(column));
        // A sample or a substance of which nothing was detected has a column of such words too.
        boolean allUndetected = shown == Column.QUALIFIER
                && !heading.isEmpty()
                && !owners.containsKey(column)
                && rows.stream().allMatch(row -> Results.isResult(row.cell(column)));
        return shown == Column.UNKNOWN || allUndetected ? kind : shown;
    }

    /** Under "Result vs limit", a sign or a yes could be about the result as well as the standard. */
    private static boolean isTelling(String text, String label) {
        return (label.contains("limit") && text.matches("(?i)[<>]|y|yes|true|u|below"))
                || (text.startsWith("as ") && LabUnit.isBasis(text))
                || (text.indexOf(' ') > 1 && Qualifier.ofWord(text).censors());
    }

    /** For a heading that is another heading with a word before or after it, what that word says. */
    private Optional<Column> ofOwner(int column, Set<String> known) {
        String label = labels.get(column);
        for (int space = label.lastIndexOf(' '); space > 0; space = label.lastIndexOf(' ', space - 1)) {
            List<String> halves = List.of(label.substring(0, space), label.substring(space + 1));
            for (int owner = 0; owner < 2; owner++) {
                Column whose = Column.headed(halves.get(owner));
                if (known.contains(halves.get(owner)) && (whose == Column.UNKNOWN || whose == Column.VALUE)) {
                    owners.put(column, halves.get(owner));
                    return Optional.of(Column.headed(halves.get(1 - owner)))
                            .filter(kind -> kind != Column.VALUE
                                    && kind != Column.NAME
                                    && kind != Column.FILTERED
                                    && !kind.identifies());
                }
            }
        }
        return Optional.empty();
    }

    private List<String> texts(int column) {
        return rows.stream().map(row -> row.text(column)).toList();
    }

    Column kind(int column) {
        return column >= 0 && column < kinds.size() ? kinds.get(column) : Column.UNKNOWN;
    }

    /** For a column whose content shows that its heading means something else. */
    void correct(int column, Column kind) {
        if (!isSettled(column)) {
            kinds.set(column, kind);
        }
    }

    /** Whether the user has said what it holds. */
    boolean isSettled(int column) {
        return settledByUser.contains(column);
    }

    List<Integer> ofKind(Predicate<Column> wanted, int from, int to) {
        return IntStream.range(from, to)
                .filter(column -> wanted.test(kind(column)))
                .boxed()
                .toList();
    }

    String title(int column) {
        return header.cell(column).isEmpty() ? "column " + (column + 1) : header.text(column);
    }

    Detail detail(Row row, int column, boolean shared) {
        return new Detail(kind(column), title(column), row.cell(column), shared);
    }

    /**
     * By column of results, those of the others that are about it: by their heading, or by their place if they are
     * repeated or hold flags. Any other is about all of them.
     */
    Map<Integer, List<Companion>> companions(List<Integer> results, List<Integer> others) {
        Map<Integer, List<Companion>> found = new HashMap<>();
        results.forEach(column -> found.put(column, new ArrayList<>()));
        Map<String, List<Integer>> alike =
                others.stream().collect(Collectors.groupingBy(column -> kind(column) + labels.get(column)));
        for (int column : others) {
            List<Integer> about = results.stream()
                    .filter(result -> labels.get(result).equals(owners.get(column)))
                    .toList();
            boolean shared = false;
            if (about.isEmpty() && AgencyExports.remarkedOn(header.text(column)).isEmpty()) {
                about = byPlace(column, alike.getOrDefault(kind(column) + labels.get(column), List.of()), results);
                shared = about.size() > 1;
            }
            for (int result : about) {
                Objects.requireNonNull(found.get(result)).add(new Companion(column, shared));
            }
        }
        return found;
    }

    private List<Integer> byPlace(int column, List<Integer> alike, List<Integer> results) {
        List<Integer> left = results.stream().filter(result -> result < column).reduce((a, b) -> b).stream()
                .toList();
        List<Integer> right =
                results.stream().filter(result -> result > column).limit(1).toList();
        boolean unheaded = header.cell(column).isEmpty();
        if (alike.size() == 1 && !(kind(column).isFlag() && (unheaded || left.size() == right.size()))) {
            return results;
        }
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        boolean leads = alike.get(0) < results.get(0);
        boolean trails = alike.get(alike.size() - 1) > results.get(results.size() - 1);
        if (leads != trails && !unheaded) {
            return leads ? right : left;
        }
        // A sign is written before its number, and a letter after it; a column headed "flag" may hold either.
        if (!texts(column).stream().allMatch(text -> text.matches("[<>=]*"))) {
            return leads && !trails ? right : left;
        }
        if (unheaded || labels.get(column).matches("<.*|prefix|sign|operator")) {
            return trails && !leads && alike.size() == results.size() ? left : right;
        }
        return List.of(left.get(0), right.get(0));
    }
}
