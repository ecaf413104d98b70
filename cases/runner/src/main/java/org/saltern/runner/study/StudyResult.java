package org.saltern.runner.study;

import java.util.List;
import org.saltern.runner.internal.study.StudyJson;
import org.saltern.runner.internal.study.StudyWords;

/** A finished study. */
public sealed interface StudyResult permits Sweep.Outcome, Sample.Outcome, Pareto.Outcome {
    /** A list of findings in words. */
    record Findings(String heading, List<String> items) {}

    /**
     * A table for people to read.
     *
     * @param alignment a letter for each column: {@code l} for words, {@code r} for numbers
     */
    record Listing(String heading, String alignment, List<String> columns, List<List<String>> rows) {}

    Overview overview();

    /** The summary for programs. */
    default String json() {
        return StudyJson.of(this);
    }

    default List<Listing> tables() {
        return StudyWords.tables(this);
    }

    default List<Findings> findings() {
        return StudyWords.findings(this);
    }
}
