package org.saltern.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Plugin: reads sources or sinks from a table that has a row for each. */
public interface StreamTableReader {
    /** Which rows are wanted. */
    enum Kind {
        SOURCE,
        SINK
    }

    /**
     * What a case says of a table.
     *
     * @param decimalMark a point or a comma, if the case settles it
     * @param columns from a heading to a single value: the heading that it stands for, or {@code ignore}
     * @param empty further texts that count as an empty cell
     * @param species the names that the case knows
     */
    record Request(
            Path file,
            Kind kind,
            Optional<String> sheet,
            Optional<Character> decimalMark,
            Value.Table columns,
            List<String> empty,
            List<String> species) {
        public Request {
            empty = List.copyOf(empty);
            species = List.copyOf(species);
        }
    }

    /**
     * What a table holds.
     *
     * @param streams as they would stand under {@code sources:} or {@code sinks:}, each value with its place in the file
     * @param ofOtherKind how many rows were passed over as sinks among sources, or the reverse
     */
    record Rows(Value.Table streams, int ofOtherKind, List<String> warnings) {
        public Rows {
            warnings = List.copyOf(warnings);
        }
    }

    String id();

    /** Whether this reader is meant for the file, which exists. */
    boolean reads(Path file);

    /**
     * The rows of the kind that is asked for.
     *
     * @throws InvalidInputException if the file cannot be read as such a table
     */
    Rows read(Request request);
}
