package org.saltern.runner.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.saltern.runner.internal.shared.Numbers;

/**
 * What every finished study has.
 *
 * @param solved the points solved in this run
 * @param resumed the points that an earlier run left in the folder
 * @param statuses how many points have each status
 * @param failures the first few points that do not meet their limits
 */
public record Overview(
        String kind,
        String title,
        List<Varied> varied,
        String objectiveUnit,
        int solved,
        int resumed,
        int meetingLimits,
        Map<String, Integer> statuses,
        List<Row> failures,
        List<String> warnings) {
    public int points() {
        return solved + resumed;
    }

    /** For example {@code 12 points: 11 feasible, 1 not-found}. */
    public String inWords() {
        return Numbers.count(points(), "point") + ": "
                + statuses.entrySet().stream()
                        .map(one -> Numbers.fixed(one.getValue().doubleValue(), 0) + " " + one.getKey())
                        .collect(Collectors.joining(", "));
    }
}
