package org.saltern.runner.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.study.run.Rows;
import org.saltern.runner.internal.study.run.StudyPlan;
import org.saltern.runner.internal.study.store.StudyFolder;

/** The counts, warnings and failures of a finished study of any kind. */
public final class Overview {
    private static final int MOST_FAILURES = 5;

    private final String kind;
    private final String title;
    private final List<Varied> varied;
    private final int points;
    private final long seed;
    private final List<String> warnings;
    private final Map<String, Integer> statuses = new TreeMap<>();
    private final Set<String> units = new LinkedHashSet<>();
    private final List<Row> failures = new ArrayList<>();
    private final Map<String, Integer> remarks = new LinkedHashMap<>();
    private final List<String> folderWarnings;
    private final Set<String> ignored;
    private String firstWarning = "";
    private int resumed;
    private int meetingLimits;

    private Overview(StudyFolder folder, StudyPlan plan, StudyPlan.Caveats caveats) {
        folderWarnings = folder.warnings();
        ignored = new LinkedHashSet<>(caveats.ignored());
        kind = folder.kind();
        title = folder.title();
        varied = List.copyOf(plan.varied());
        points = plan.size();
        seed = folder.seed();
        warnings = List.copyOf(caveats.warnings());
    }

    /** Solves the points that the folder lacks, and hands over all rows in order. */
    static Overview solving(StudyFolder folder, StudyPlan plan, StudyPlan.Caveats caveats, Consumer<Row> reader) {
        Overview overview = new Overview(folder, plan, caveats);
        overview.resumed = folder.solve(StudyFolder.POINTS, plan, reader.andThen(overview::count));
        return overview;
    }

    private void count(Row row) {
        statuses.merge(row.status(), 1, Integer::sum);
        units.addAll(row.list("objective_unit"));
        if (row.meetsLimits()) {
            meetingLimits++;
        } else if (failures.size() < MOST_FAILURES) {
            failures.add(row);
        }
        if (row.text("reason").startsWith(Rows.CUT_SHORT)) {
            remarks.merge(Rows.CUT_SHORT, 1, Integer::sum);
        }
        List<String> others = new ArrayList<>();
        for (String warning : row.list("warnings")) {
            if (warning.startsWith(Rows.IGNORES)) {
                ignored.add(warning.substring(Rows.IGNORES.length()));
            } else {
                others.add(warning);
            }
        }
        String own = String.join("; ", others);
        for (String shared : warnings) {
            own = own.replace(shared + "; ", "").replace(shared, "");
        }
        if (!own.isEmpty() && row.objective().isPresent()) {
            if (firstWarning.isEmpty()) {
                firstWarning = "the run gave warnings, such as this at point " + row.index() + ": " + own;
            }
            remarks.merge(firstWarning, 1, Integer::sum);
        }
    }

    /** The seed of the draws and of each search. */
    public long seed() {
        return seed;
    }

    /** {@code sweep}, {@code sample} or {@code pareto}. */
    public String kind() {
        return kind;
    }

    /** The case's title; empty if it has none. */
    public String title() {
        return title;
    }

    /** The names that the points give values to. */
    public List<Varied> varied() {
        return varied;
    }

    /** How many points the study has. */
    public int points() {
        return points;
    }

    /** How many of them an earlier run left in the folder. */
    public int resumed() {
        return resumed;
    }

    /** How many meet every limit. */
    public int meetingLimits() {
        return meetingLimits;
    }

    /** About the study as a whole, then how many rows have their own. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(folderWarnings);
        all.addAll(warnings);
        remarks.forEach((remark, count) -> all.add("at " + Numbers.count(count, "point") + " " + remark));
        return List.copyOf(all);
    }

    /** What an analysis found in the water of any point, and the design takes no account of. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<String> ignored() {
        return List.copyOf(ignored);
    }

    /** How many points were solved in this run. */
    public int solved() {
        return points - resumed;
    }

    /** Empty if no point has an objective. */
    public String objectiveUnit() {
        return String.join(" or ", units);
    }

    /** How many points have each status. */
    public Map<String, Integer> statuses() {
        return Collections.unmodifiableMap(statuses);
    }

    /** The first few points that do not meet their limits. */
    public List<Row> failures() {
        return Collections.unmodifiableList(failures);
    }
}
