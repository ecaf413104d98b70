package org.saltern.runner.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.TableFile;

/**
 * An input file of PHREEQC, of which the {@code SOLUTION} and {@code SOLUTION_SPREAD} blocks are read. The syntax is that
 * of Parkhurst and Appelo 2013, USGS Techniques and Methods 6-A43.
 */
final class PhreeqcInput {
    /** Keywords that leave a solution as it is defined. */
    private static final Pattern IDLE = Pattern.compile(
            "END|TITLE|COMMENT|DATABASE|PRINT|SELECTED_OUT(?:PUT)?|SELECT_OUT(?:PUT)?|USER_(?:PRINT|PUNCH|GRAPH)|KNOBS|DUMP|SAVE|USE|PHASES|RATES"
                    + "|CALCULATE_VALUES|NAMED_\\w+|PITZER|SIT|LLNL_AQUEOUS_MODEL\\w*|ISOTOPES|ISOTOPE_(?:RATIOS|ALPHAS)|MEAN_GAMMAS"
                    + "|(?:SOLUTION|EXCHANGE|SURFACE)_SPECIES|(?:EXCHANGE|SURFACE)_MASTER_SPECIES|INVERSE_MODELING|INCREMENTAL(?:_REACTIONS)?");

    /** Keywords that react, mix or redefine it. */
    private static final Pattern ACTIVE = Pattern.compile(
            "(?:EQUILIBRIUM(?:_PHASES?)?|EQUILIBRIA|PURE(?:_PHASES)?|REACTIONS?|REACTION_(?:TEMPERATURE|PRESSURE)S?|MIX|EXCHANGE|SURFACE|GAS_PHASE|KINETICS"
                    + "|SOLID_SOLUTIONS?)(?:_RAW|_MODIFY|_MIX)?|SOLUTION_(?:RAW|MODIFY|MIX|MASTER_SPECIES)|MIX_\\w+|ADVECTION|TRANSPORT|COPY|DELETE|RUN_CELLS|INCLUDE\\$");

    private static final Pattern SOLUTION =
            Pattern.compile("(?im)(?:^|;)[ \\t]*SOLUTION(?:_S|_SPREAD|_RAW)?(?=\\s|;|$)");
    /** A table may have a column headed "Solution". */
    private static final Pattern SOLUTION_FOR_CERTAIN = Pattern.compile(
            "(?m)^[ \\t]*(?:SOLUTION_SPREAD\\b|(?i:SOLUTION)(?: +\\d+(?:-\\d+)?(?: [^\\t,;|\\n]*)?)? *$|SOLUTION[ \\t]+\\d+(?:[ #;]|$))");

    private static final Pattern SPREAD_OPTION = Pattern.compile(
            "-[A-Za-z].*|(?i:units?|temp|temperature|dens|density|ph|pe|redox|water)\\s+(?:[-\\d.]+|\\S+/\\S+|pp[mbt])");

    /** One instruction: the lines of the file are joined at a backslash and split at semicolons. */
    record Line(int number, String text) {
        List<String> words() {
            return List.of(text.strip().split("[\\s=]+", -1));
        }

        /** Empty beyond the last. */
        String word(int at) {
            return at < words().size() ? words().get(at) : "";
        }
    }

    private record Block(String keyword, Line head, List<Line> lines) {}

    private final Path file;
    private final List<Block> blocks = new ArrayList<>();

    private PhreeqcInput(Path file, String text) {
        this.file = file;
        for (Line line : lines(text)) {
            String word = line.word(0).toUpperCase(Locale.ROOT);
            if (word.matches("SOLUTION(?:_S|_SPREAD)?")
                    || IDLE.matcher(word).matches()
                    || ACTIVE.matcher(word).matches()) {
                blocks.add(new Block(word, line, new ArrayList<>()));
            } else if (!blocks.isEmpty()) {
                blocks.get(blocks.size() - 1).lines().add(line);
            }
        }
    }

    static boolean isIn(Path file, String text) {
        if (!TableFile.reads(file)) {
            return SOLUTION.matcher(text).find();
        }
        return SOLUTION_FOR_CERTAIN.matcher(text).find()
                && !text.matches("(?is).*(?:^|\\n)(?:species|analyte|parameter)\\b.*");
    }

    /** Empty for any other kind of file. */
    static Optional<PhreeqcInput> of(Path file) {
        if (file.toString().matches("(?i).*\\.(?:csv|xls[xm]?)")) {
            return Optional.empty();
        }
        byte[] bytes = TextFile.bytes(file);
        return TextFile.startsWith(bytes, 'P', 'K', 3, 4) || TextFile.startsWith(bytes, 0xd0, 0xcf)
                ? Optional.empty()
                : Optional.of(TextFile.text(file, bytes))
                        .filter(text -> isIn(file, text))
                        .map(text -> new PhreeqcInput(file, text));
    }

    private static List<Line> lines(String text) {
        List<Line> lines = new ArrayList<>();
        StringBuilder joined = new StringBuilder();
        int number = 0;
        int start = 1;
        for (String physical : (text + "\n").split("\n", -1)) {
            number++;
            String code =
                    physical.replaceFirst("#.*", "").replace('\u00a0', ' ').stripTrailing();
            joined.append(code.endsWith("\\") ? code.substring(0, code.length() - 1) : code);
            if (!code.endsWith("\\")) {
                for (String piece : joined.toString().split(";", -1)) {
                    if (!piece.isBlank()) {
                        lines.add(new Line(start, piece));
                    }
                }
                joined.setLength(0);
                start = number + 1;
            }
        }
        return lines;
    }

    Origin place(int line) {
        return TextFile.place(file, line);
    }

    List<Samples.Part> parts(AnalyteNames names) {
        List<Samples.Part> parts = new ArrayList<>();
        for (Block block : blocks) {
            if (block.keyword().equals("SOLUTION")) {
                String title = block.head().text().strip().replaceFirst("\\S+\\s*", "");
                String number = title.matches("\\d+(?:-\\d+)?(?:\\s.*)?") ? title.split("\\s", 2)[0] : "";
                String rest = title.substring(number.length());
                parts.add(part(number.isEmpty() ? "1" : number, rest, block.head(), block.lines(), names));
            } else if (block.keyword().matches("SOLUTION_S(?:PREAD)?")) {
                parts.addAll(spread(block, names));
            }
        }
        if (parts.isEmpty()) {
            throw new InvalidInputException(
                    place(1), "the file has no SOLUTION or SOLUTION_SPREAD block with a water in it");
        }
        return parts;
    }

    /** Each solution measures "all", so that two of one number stay two samples. */
    private Samples.Part part(String number, String title, Line head, List<Line> lines, AnalyteNames names) {
        List<String> known =
                Stream.of(number, title.strip()).filter(name -> !name.isEmpty()).toList();
        String line = "line " + head.number();
        return new Samples.Part(
                new SampleId(known.isEmpty() ? List.of(line) : known, "", "", List.of(line)),
                Set.of("all"),
                () -> new PhreeqcSolution(this, names, head, lines).measurements());
    }

    /** Options, then a row of headings, perhaps one of units and bases, and a row for each solution, all split at tabs. */
    private List<Samples.Part> spread(Block block, AnalyteNames names) {
        Predicate<Line> isOption =
                line -> SPREAD_OPTION.matcher(line.text().strip()).matches();
        List<Line> options = block.lines().stream().filter(isOption).toList();
        List<Line> rows = block.lines().stream().filter(isOption.negate()).toList();
        if (rows.isEmpty()) {
            return List.of();
        }
        Row headings = cells(rows.get(0));
        boolean hasUnits =
                rows.size() > 1 && cells(rows.get(1)).cells().stream().noneMatch(Results::isPlainResult);
        Row units = hasUnits ? cells(rows.get(1)) : Row.EMPTY;
        List<Samples.Part> parts = new ArrayList<>();
        for (Line line : rows.subList(hasUnits ? 2 : 1, rows.size())) {
            Row row = cells(line);
            if (row.width() > headings.width() || headings.width() < 2) {
                throw new InvalidInputException(
                        place(line.number()),
                        "the cells of a SOLUTION_SPREAD need one tab between them, and a heading each");
            }
            Map<String, String> titles = new HashMap<>();
            List<Line> lines = new ArrayList<>(options);
            for (int column = 0; column < row.width(); column++) {
                String heading = headings.text(column);
                if (heading.matches("(?i)number|desc(?:ription|riptor)?")) {
                    titles.put(heading.substring(0, 1).toLowerCase(Locale.ROOT), row.text(column));
                } else if (!row.isEmpty(column)) {
                    lines.add(new Line(line.number(), heading + " " + row.text(column) + " " + units.text(column)));
                }
            }
            parts.add(part(titles.getOrDefault("n", ""), titles.getOrDefault("d", ""), line, lines, names));
        }
        return parts;
    }

    private static Row cells(Line line) {
        List<Cell> cells =
                Arrays.stream(line.text().split("\t", -1)).map(Cell::of).toList();
        return new Row(line.number(), cells, false);
    }

    List<String> notes() {
        Map<String, String> active = new LinkedHashMap<>();
        for (Block block : blocks) {
            String keyword = block.keyword();
            if (ACTIVE.matcher(keyword).matches()) {
                active.putIfAbsent(keyword, keyword + " (line " + block.head().number() + ")");
            }
        }
        return active.isEmpty()
                ? List.of()
                : List.of("the water is the solution as it is defined, without the effect of "
                        + String.join(", ", active.values()));
    }
}
