package org.saltern.input;

import java.nio.file.Path;

/** Plugin: reads a water analysis file. */
public interface AnalysisReader {
    String id();

    /** Whether this reader is meant for the file, which exists. */
    boolean reads(Path file);

    /**
     * The analysis as it would stand under {@code water:} in a case: species, {@code TDS} or {@code Temperature}
     * mapped to a quantity such as {@code 423 mg/L}, each with its place in the file.
     *
     * @throws InvalidInputException if the file cannot be read as an analysis
     */
    Value.Table read(Path file);
}
