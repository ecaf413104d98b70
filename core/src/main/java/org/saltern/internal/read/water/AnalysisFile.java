package org.saltern.internal.read.water;

import static org.saltern.input.AnalysisReader.ALKALINITY;
import static org.saltern.input.AnalysisReader.IGNORE;
import static org.saltern.input.AnalysisReader.PH;
import static org.saltern.input.AnalysisReader.TEMPERATURE;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.input.AnalysisReader;
import org.saltern.input.Spelling;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.SpeciesTable;

/** Has an analysis file read by a plugin, in the way that the key {@code analysis} asks. */
public record AnalysisFile(SpeciesTable species, List<AnalysisReader> readers) {
    public static final List<String> KEYS =
            List.of("sample", "date", "sheet", "unit", "units", "decimal", "below_detection", "rows", "columns");
    public static final List<String> SHARES_OF_LIMIT = List.of("zero", "half", "limit");

    /** Why a path is no file, and where it was looked for. */
    public static String missing(Path file) {
        return file + (Files.isDirectory(file) ? " is a folder" : " does not exist") + " (looked for "
                + file.toAbsolutePath().normalize() + ")";
    }

    /** Empty after a fault. The bundled waters are what else the name might have meant. */
    Optional<AnalysisReader.Analysis> read(Node water, String name, Node options, List<String> bundled) {
        Path file;
        try {
            file = water.value().origin().folder().resolve(name);
        } catch (InvalidPathException invalid) {
            return water.refuse("'" + name + "' is neither a bundled water nor a file name");
        }
        if (!Files.isRegularFile(file)) {
            return water.refuse(
                    name.contains(".") || name.contains("/")
                            ? "the analysis file " + missing(file)
                            : Spelling.unknown("water", name, bundled)
                                    + " (or give an analysis file, or a map of concentrations)");
        }
        Optional<AnalysisReader> reader = PluginCalls.addedFirst(readers)
                .filter(candidate -> candidate.reads(file))
                .findFirst();
        if (reader.isEmpty()) {
            water.fault(
                    readers.isEmpty()
                            ? "there is no reader of analysis files; " + Artifacts.add(Artifacts.RUNNER)
                            : "no reader knows the kind of file that " + file
                                    + " is; save it as CSV, or give PHREEQC input");
        }
        AnalysisReader.Request request = request(file, options.allowing(KEYS));
        return reader.flatMap(found -> water.readBy(found, file, () -> found.read(request)));
    }

    private AnalysisReader.Request request(Path file, Node options) {
        List<String> targets = new ArrayList<>(species.names());
        targets.addAll(List.of(PH, ALKALINITY, TEMPERATURE, "TIC", IGNORE));
        return new AnalysisReader.Request(
                file,
                species.known(),
                options.get("sheet").flatMap(Node::text),
                options.get("sample").flatMap(Node::text),
                options.get("decimal").flatMap(Node::decimalMark),
                options.get("unit").flatMap(Node::text),
                options.get("below_detection")
                        .flatMap(rule -> rule.choice("rule", SHARES_OF_LIMIT))
                        .map(rule -> SHARES_OF_LIMIT.indexOf(rule) / 2.0)
                        .orElse(0.0),
                options.section("rows").mapped(row -> row.choice("species", targets)),
                options.get("date").flatMap(Node::text),
                options.section("units").mapped(Node::text),
                options.section("columns")
                        .mapped(column -> column.choice("kind of column", AnalysisReader.Request.COLUMN_ROLES)));
    }
}
