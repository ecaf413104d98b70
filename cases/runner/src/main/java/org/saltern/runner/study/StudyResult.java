package org.saltern.runner.study;

import org.saltern.runner.internal.study.report.StudyJson;
import org.saltern.runner.internal.study.report.StudyReport;

/** A finished study. Later releases may add kinds. */
public sealed interface StudyResult permits Sweep.Outcome, Sample.Outcome, Pareto.Outcome {
    /** What every kind of study has. */
    Overview overview();

    /** The text of {@code summary.json}. */
    default String json() {
        return StudyJson.of(this);
    }

    /** The text of {@code report.html}. */
    default String html() {
        return StudyReport.html(this);
    }
}
