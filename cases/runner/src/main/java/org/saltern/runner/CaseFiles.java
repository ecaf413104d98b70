package org.saltern.runner;

import java.nio.file.Path;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.internal.yaml.YamlReader;
import org.saltern.runner.internal.yaml.YamlWriter;

/** Reads and writes cases as YAML or JSON. Only the syntax is judged here; the content is when a case is checked. */
public final class CaseFiles {
    private CaseFiles() {}

    /**
     * Reads a case whose file names are relative to the file's own folder.
     *
     * @throws InvalidInputException if the file cannot be read, or is not one YAML or JSON map
     */
    public static Case read(Path file) {
        return parse(
                TextFile.text(file, TextFile.bytes(file, YamlReader.MOST_MEGABYTES)),
                file.toString(),
                TextFile.folderOf(file));
    }

    /**
     * Reads a case from text.
     *
     * @param sourceName what messages call the text
     * @param folder what file names in it are relative to
     * @throws InvalidInputException if the text is not one YAML or JSON map
     */
    public static Case parse(String text, String sourceName, Path folder) {
        Origin whole = new Origin(sourceName, 0, 0, folder);
        Value document = YamlReader.read(text, (line, column) -> new Origin(sourceName, line, column, folder));
        if (document instanceof Value.Table table) {
            return new Case(table);
        }
        if (document instanceof Value.Scalar scalar && scalar.text().isEmpty()) {
            throw new InvalidInputException(whole, "the case is empty; it needs at least sources and sinks");
        }
        throw new InvalidInputException(
                document.origin(),
                "a case is a map of 'key: value' lines such as 'sources:' and 'sinks:', but this is "
                        + (document instanceof Value.Items ? "a list" : "plain text"));
    }

    /**
     * Reads one value as typed on a command line. Text that opens with a bracket or a quote is YAML, such as
     * {@code {min: 1, max: 2}}; any other is taken as it stands, so a file name may hold {@code :} or {@code #}.
     *
     * @param origin given to the value and to all its parts
     * @throws InvalidInputException if a bracket or quote opens something that is not YAML
     */
    public static Value parseValue(String yaml, Origin origin) {
        String text = yaml.strip();
        if (!text.isEmpty() && "{[\"'".indexOf(text.charAt(0)) >= 0) {
            return YamlReader.read(text, (line, column) -> origin);
        }
        return new Value.Scalar(YamlReader.meansNothing(text) ? "" : text, origin);
    }

    /** YAML that {@link #parse} reads back to the same keys and texts. */
    public static String toYaml(Case input) {
        return YamlWriter.document(input.document());
    }

    /** One line that {@link #parseValue} reads back to the same keys and texts. */
    public static String toYaml(Value value) {
        return YamlWriter.flow(value);
    }
}
