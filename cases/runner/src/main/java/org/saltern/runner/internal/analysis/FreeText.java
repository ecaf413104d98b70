package org.saltern.runner.internal.analysis;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.internal.table.Row;

/** Titles, footnotes and comments. They may give the file's unit; whatever else in them could change a value is quoted. */
final class FreeText {
    private static final int MOST_QUOTED = 8;
    private static final Pattern FOR_ALL =
            Pattern.compile("(?i).*\\b(?:all|units?|results|values|concentrations)\\b.*");
    private static final Pattern EXCEPTION = Pattern.compile("(?i).*\\b(?:except|but|apart|only)\\b.*");
    private static final Pattern TELLING = Pattern.compile(
            "(?i).*(?:\\b(?:dilut|multipl|divide|reject|invalid|contaminat|corrected|blank\\b|spike|italic|bold|red\\b|shaded|highlight|bracket"
                    + "|parenthes|negative|expressed|do not use|dry weight|substitut|below\\b.*\\b(?:shown|given|reported|entered|set|replaced) (?:as|at|to|by|with))|[x\u00d7*] ?10).*");

    private final AnalyteNames names;
    private final Set<String> lines = new LinkedHashSet<>();

    FreeText(AnalyteNames names) {
        this.names = names;
    }

    void add(Row row) {
        add(String.join(" ", row.filled()));
    }

    void add(String line) {
        lines.add(line.replace(TextFile.UNREADABLE, '?'));
    }

    /** As in "All results in mg/L". None if the file states several. */
    LabUnit unit() {
        List<LabUnit> stated = lines.stream()
                .filter(FOR_ALL.asMatchPredicate())
                .map(line -> LabUnit.in(line, 0))
                .flatMap(found ->
                        Stream.of(found.unit(), LabUnit.find(found.rest(), 0).unit()))
                .filter(unit -> !unit.symbol().isEmpty())
                .map(unit -> LabUnit.isBasis(unit.basis()) ? unit : new LabUnit(unit.symbol(), ""))
                .distinct()
                .toList();
        boolean basisOfSome = lines.stream().anyMatch(line -> LabUnit.mentionsBasis(line) && namesAnalyte(line));
        return stated.size() != 1
                ? LabUnit.NONE
                : basisOfSome ? new LabUnit(stated.get(0).symbol(), "") : stated.get(0);
    }

    List<String> notes() {
        boolean unitIsTaken = !unit().equals(LabUnit.NONE);
        List<String> telling = lines.stream()
                .filter(line -> TELLING.matcher(line).matches()
                        || LabUnit.mentionsBasis(line)
                        || namesAnalyte(line)
                        || (!LabUnit.symbolIn(line).isEmpty()
                                && !(unitIsTaken
                                        && FOR_ALL.matcher(line).matches()
                                        && !EXCEPTION.matcher(line).matches())))
                .toList();
        return telling.isEmpty()
                ? List.of()
                : List.of("check that the values were read as the file's own words mean them: "
                        + Samples.quoted(telling, MOST_QUOTED));
    }

    /** In running text "As" is not arsenic, and a bore is a well and not the French for boron. */
    private boolean namesAnalyte(String line) {
        return Arrays.stream(line.split("[^\\p{L}\\d]+", -1))
                .anyMatch(word -> (word.length() > 2 || word.matches("[A-Z][a-z]"))
                        && !word.matches("As|(?i:bore)")
                        && names.knows(word));
    }
}
