package org.saltern.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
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
     * @param date on which the sample was taken, if the file has several dates
     * @param units from the name of a measurement or the heading of a column of results to the unit or the basis that
     *     the file does not give it, such as {@code mg/L as N}
     * @param columns from the file's own headings to one of {@link #COLUMN_ROLES}
     */
    record Request(
            Path file,
            List<Species> species,
            Optional<String> sheet,
            Optional<String> sample,
            Optional<Character> decimalMark,
            Optional<String> unit,
            double shareOfDetectionLimit,
            Map<String, String> rows,
            @API(status = API.Status.EXPERIMENTAL) Optional<String> date,
            @API(status = API.Status.EXPERIMENTAL) Map<String, String> units,
            @API(status = API.Status.EXPERIMENTAL) Map<String, String> columns) {
        /** What a user may say that a column holds. */
        @API(status = API.Status.EXPERIMENTAL)
        public static final List<String> COLUMN_ROLES =
                List.of("name", "value", "unit", "basis", "qualifier", "fraction", "sample", "date", IGNORE);

        @API(status = API.Status.EXPERIMENTAL)
        public Request {
            species = List.copyOf(species);
            rows = Map.copyOf(rows);
            units = Map.copyOf(units);
            columns = Map.copyOf(columns);
        }

        /** With nothing said of dates, single units or columns. */
        public Request(
                Path file,
                List<Species> species,
                Optional<String> sheet,
                Optional<String> sample,
                Optional<Character> decimalMark,
                Optional<String> unit,
                double shareOfDetectionLimit,
                Map<String, String> rows) {
            this(
                    file,
                    species,
                    sheet,
                    sample,
                    decimalMark,
                    unit,
                    shareOfDetectionLimit,
                    rows,
                    Optional.empty(),
                    Map.of(),
                    Map.of());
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
    record Unused(
            Origin origin,
            String name,
            String reason,
            @API(status = API.Status.EXPERIMENTAL) boolean detected) {
        /** With all components. */
        @API(status = API.Status.EXPERIMENTAL)
        public Unused {}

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
     * @param sample the name and date of the one that was read, as far as the file gives them
     * @param samples how many the file has
     */
    record Analysis(
            Value.Table water,
            List<Unused> unused,
            List<String> notes,
            @API(status = API.Status.EXPERIMENTAL) Optional<String> sample,
            @API(status = API.Status.EXPERIMENTAL) int samples) {
        @API(status = API.Status.EXPERIMENTAL)
        public Analysis {
            unused = List.copyOf(unused);
            notes = List.copyOf(notes);
        }

        /** Of a file with one sample, which has no name. */
        public Analysis(Value.Table water, List<Unused> unused, List<String> notes) {
            this(water, unused, notes, Optional.empty(), 1);
        }

        /** A copy with other values. */
        @API(status = API.Status.EXPERIMENTAL)
        public Analysis withWater(Value.Table other) {
            return new Analysis(other, unused, notes, sample, samples);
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
