package org.saltern.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.saltern.Saltern;
import org.saltern.cli.internal.options.CaseOptions;
import org.saltern.cli.internal.options.JsonOption;
import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.options.SolveOptions;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.ProgressLine;
import org.saltern.cli.internal.terminal.StudyProgress;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.cli.internal.terminal.Terminal;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.NumberLists;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.figures.Verdict;
import org.saltern.runner.internal.study.report.StudyTables;
import org.saltern.runner.study.Overview;
import org.saltern.runner.study.PointExecutor;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.StudyResult;
import org.saltern.runner.study.StudyStoppedException;
import org.saltern.runner.study.Variation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code sweep}, {@code sample} and {@code pareto} share. */
abstract class StudyCommand extends Subcommand {
    private static final int MOST_ROWS = 40;
    private static final int MOST_FINDINGS = 12;

    /** A {@code --vary} option, split at its equals sign. */
    record Vary(String name, String text, Origin origin) {
        Variation variation() {
            return Variation.parse(name, text, origin);
        }
    }

    @Mixin
    private CaseOptions chosen = new CaseOptions();

    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            order = 2,
            description = "Give a parameter or dotted path the values 1,2,5 or FROM:TO:COUNT. Repeatable.")
    private List<String> varied = new ArrayList<>();

    @Mixin
    private JsonOption json = new JsonOption();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 11,
            description = "Keep points.csv and report.html in this folder. The same command resumes from it.")
    private @Nullable Path out;

    @Mixin
    private SolveOptions solving = new SolveOptions();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    abstract StudyResult run(Saltern saltern, Case input, List<Vary> varied, StudyOptions options);

    @Override
    public Integer call() {
        Terminal terminal = terminal();
        Saltern saltern = plugins.createSaltern();
        Case input = chosen.load(saltern);
        PointExecutor executor = ServiceLoader.load(PointExecutor.class, StudyCommand.class.getClassLoader())
                .findFirst()
                .orElseGet(PointExecutor::threads)
                .withPlugins(plugins.jars());
        List<Vary> lists = varied.stream().map(StudyCommand::split).toList();
        for (Vary list : lists) {
            NumberLists.doubt(list.text())
                    .ifPresent(doubt -> terminal.err().println("Warning: --vary " + list.name() + ": " + doubt));
        }
        StudyResult result;
        try (ProgressLine line = new ProgressLine(terminal)) {
            StudyOptions unsaved = StudyOptions.defaults()
                    .withRun(solving.toRunOptions()
                            .withCancellation(terminal.interrupt().heed()))
                    .withExecutor(executor)
                    .withProgress(new StudyProgress(line, System::nanoTime));
            StudyOptions options = out == null ? unsaved : unsaved.withFolder(out);
            result = run(saltern, input, lists, options);
        } catch (StudyStoppedException stopped) {
            String advice = out == null ? "with --out a study can be resumed" : "the same command resumes";
            terminal.err().println("saltern: " + stopped.getMessage() + "; " + advice);
            return ExitCode.STOPPED;
        }
        terminal.out().print(json.isWanted() ? result.json() : summary(result));
        terminal.out().flush();
        String saved = out == null
                ? "Nothing was saved; --out DIR keeps the points and a report."
                : "Wrote points.csv, summary.json and report.html in " + out;
        terminal.err().println(saved);
        return result.overview().meetingLimits() > 0 ? ExitCode.OK : ExitCode.NO_DESIGN;
    }

    static Variation[] variations(List<Vary> varied) {
        return varied.stream().map(Vary::variation).toArray(Variation[]::new);
    }

    /** The constant that an option names. */
    static <E extends Enum<E>> E choice(String option, String given, E[] all) {
        List<String> labels = Stream.of(all).map(Fields::word).toList();
        if (!labels.contains(given)) {
            throw new InvalidInputException(Origin.of(option), Spelling.unknown("choice", given, labels));
        }
        return all[labels.indexOf(given)];
    }

    private static Vary split(String option) {
        int equals = option.indexOf('=');
        String name = (equals < 0 ? option : option.substring(0, equals)).strip();
        Origin origin = Origin.of(("--vary " + name).strip());
        if (equals < 0 || name.isEmpty()) {
            throw new InvalidInputException(origin, "write NAME=1,2,5 or NAME=FROM:TO:COUNT");
        }
        return new Vary(name, option.substring(equals + 1).strip(), origin);
    }

    private static String summary(StudyResult result) {
        Overview overview = result.overview();
        String counts = StudyTables.statuses(overview) + " (" + Numbers.fixed(overview.solved(), 0) + " solved now, "
                + Numbers.fixed(overview.resumed(), 0) + " resumed)";
        Stream<String> head = Stream.of(
                overview.title(), counts, Verdict.ignored(overview.ignored()).strip());
        Page page = new Page().section(head.filter(line -> !line.isEmpty()).toList());
        for (StudyTables.Listing listing : StudyTables.tables(result)) {
            if (!listing.rows().isEmpty()) {
                TextTable table =
                        new TextTable(listing.alignment()).row(listing.columns().toArray(String[]::new));
                listing.rows().stream().limit(MOST_ROWS).forEach(row -> table.row(row.toArray(String[]::new)));
                page.section(listing.heading() + StudyTables.cut(listing.rows(), MOST_ROWS), table);
            }
        }
        StudyTables.findings(result)
                .forEach(one -> page.list(
                        one.heading() + StudyTables.cut(one.items(), MOST_FINDINGS),
                        one.items().stream().limit(MOST_FINDINGS).toList()));
        return page.text().replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }
}
