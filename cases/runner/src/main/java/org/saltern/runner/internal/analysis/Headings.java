package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private final Map<Integer, List<Companion>> companions = new HashMap<>();
    private List<Integer> identifiers = List.of();

    /**
     * A column that says something of a column of results.
     *
     * @param shared whether it is about others too
     */
    private record Companion(int column, boolean shared) {}

    /** The rows are those of results, whose cells show what a column is where its heading does not. */
    Headings(Row header, int width, List<Row> rows, Map<String, String> asked, Predicate<String> isAnalyte) {
        this.header = header;
        this.rows = rows;
        labels = IntStream.range(0, width)
                .mapToObj(column ->
                        Column.label(LabUnit.in(header.text(column), 1).rest()))
                .toList();
        Set<String> known = new HashSet<>(labels);
        for (int column = 0; column < width; column++) {
            String heading = header.text(column);
            Optional<Column> said = asked(header, column, asked);
            if (said.isPresent()) {
                settledByUser.add(column);
            }
            int at = column;
            kinds.add(said.orElseGet(() -> isAnalyte.test(heading) ? Column.VALUE : kindOf(at, known)));
        }
    }

    /** What the user says that a column holds. */
    static Optional<Column> asked(Row header, int column, Map<String, String> asked) {
        return asked.entrySet().stream()
                .filter(entry -> AnalyteNames.folded(entry.getKey()).equals(AnalyteNames.folded(header.title(column))))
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
        if (kind.isAnyOf(Column.UNKNOWN, Column.OTHER, Column.NOTE, Column.LIMIT, Column.QUALIFIER)) {
            kind = ofOwner(column, known).orElse(kind);
        }
        if (kind == Column.UNIT
                && column > 0
                && kinds.get(column - 1) == Column.LIMIT
                && kinds.lastIndexOf(Column.UNIT) > kinds.lastIndexOf(Column.VALUE)) {
            return Column.LIMIT_UNIT;
        }
        // A count of the rows, or a code for each of them.
        if (kind == Column.UNKNOWN && labels.get(column).matches("id|code") && numbersTheRows(column)) {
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
                            .filter(kind ->
                                    !kind.isAnyOf(Column.VALUE, Column.NAME, Column.FILTERED) && !kind.identifies());
                }
            }
        }
        return Optional.empty();
    }

    private boolean numbersTheRows(int column) {
        Stream<String> numbers = texts(column).stream().filter(text -> text.matches("\\d+"));
        return rows.size() > 1 && numbers.distinct().count() == rows.size();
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

    /** Whether a row has a cell beyond the header that is not known for what it is. */
    boolean overflows(Row row) {
        return row.width() > header.width()
                && !kind(row.width() - 1).isAnyOf(Column.QUALIFIER, Column.BASIS, Column.FRACTION);
    }

    /** Whether the user has said what it holds. */
    boolean isSettled(int column) {
        return settledByUser.contains(column);
    }

    List<Integer> ofKind(int from, int to, Column... wanted) {
        return where(from, to, column -> kind(column).isAnyOf(wanted));
    }

    /** The columns from {@code from} to before {@code to} that pass a test. */
    static List<Integer> where(int from, int to, IntPredicate test) {
        return IntStream.range(from, to).filter(test).boxed().toList();
    }

    private Detail detail(Row row, int column, boolean shared) {
        return new Detail(kind(column), header.title(column), row.cell(column), shared);
    }

    /** The cells of a row that say which sample it is of, by their columns. */
    Map<Integer, Detail> identifiers(Row row) {
        Map<Integer, Detail> details = new LinkedHashMap<>();
        identifiers.forEach(column -> details.put(column, detail(row, column, false)));
        return details;
    }

    /** The cells of a row that are about one of its results. Only some kinds are in doubt if they are about others too. */
    List<Detail> details(Row row, int result, Predicate<Column> mayBeInDoubt) {
        return companions.getOrDefault(result, List.of()).stream()
                .map(one -> detail(row, one.column(), one.shared() && mayBeInDoubt.test(kind(one.column()))))
                .toList();
    }

    /**
     * Works out which columns of results each of the rest is about: by its heading, or by its place if it is repeated
     * or holds flags. Any other is about all of them.
     */
    void relate(List<Integer> results, List<Integer> rest) {
        List<Integer> others =
                rest.stream().filter(column -> kind(column) != Column.OTHER).toList();
        identifiers =
                others.stream().filter(column -> kind(column).identifies()).toList();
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
                companions.computeIfAbsent(result, first -> new ArrayList<>()).add(new Companion(column, shared));
            }
        }
    }

    private List<Integer> byPlace(int column, List<Integer> alike, List<Integer> results) {
        List<Integer> left = results.stream().filter(result -> result < column).reduce((a, b) -> b).stream()
                .toList();
        List<Integer> right =
                results.stream().filter(result -> result > column).limit(1).toList();
        boolean unheaded = header.isEmpty(column);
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
