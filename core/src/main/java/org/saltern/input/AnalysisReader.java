package org.saltern.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.water.Species;

/** Plugin: reads a water analysis file. */
public interface AnalysisReader {
    String PH = "pH";
    String ALKALINITY = "Alkalinity";
    String TEMPERATURE = "Temperature";

    /** In {@link Request#rows}, stands for a row that is not to be used. */
    String IGNORE = "ignore";

    /**
     * A file, and what its user says of it.
     *
     * @param species all that the case knows
     * @param sample which one to read, if the file has several
     * @param unit for concentrations that have none
     * @param shareOfDetectionLimit what a value such as {@code <0.1} counts as: 0, 0.5 or 1 times its limit
     * @param rows from the file's own names to ours, or to {@link #IGNORE}
     */
    record Request(
            Path file,
            List<Species> species,
            Optional<String> sheet,
            Optional<String> sample,
            Optional<Character> decimalMark,
            Optional<String> unit,
            double shareOfDetectionLimit,
            Map<String, String> rows) {
        public Request {
            species = List.copyOf(species);
            rows = Map.copyOf(rows);
        }

        /** With the built-in species, and nothing said. */
        public static Request of(Path file) {
            Optional<String> unsaid = Optional.empty();
            return new Request(file, Species.builtIn(), unsaid, unsaid, Optional.empty(), unsaid, 0, Map.of());
        }
    }

    /**
     * A row, or in a wide table a column, that is not part of the water.
     *
     * @param detected whether it is a substance that the water was found to hold, so that a design ignores it
     */
    record Unused(Origin origin, String name, String reason, boolean detected) {

        /** Taken as detected, which is the safe side. */
        public Unused(Origin origin, String name, String reason) {
            this(origin, name, reason, true);
        }
    }

    /**
     * What a file holds.
     *
     * @param water as it would stand under {@code water:} in a case, each value with its place in the file. It may have
     *     {@code TDS} beside ions, which is then a check on them
     * @param notes what else the user should know of how it was read
     */
    record Analysis(Value.Table water, List<Unused> unused, List<String> notes) {
        public Analysis {
            unused = List.copyOf(unused);
            notes = List.copyOf(notes);
        }
    }

    String id();

    /** Whether this reader is meant for the file, which exists. */
    boolean reads(Path file);

    /**
     * Reads one sample.
     *
     * @throws InvalidInputException if the file cannot be read as an analysis
     */
    Analysis read(Request request);
}
