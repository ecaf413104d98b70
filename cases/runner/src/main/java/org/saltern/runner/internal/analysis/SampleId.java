package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Identifies the sample that results belong to.
 *
 * @param names such as its site and its number; any of them chooses it
 * @param control what kind of blank, spike or other medium it is; empty for a sample of the water
 * @param occasion what else may set it apart from others of that name and day, such as the time or the depth
 */
record SampleId(List<String> names, String day, String control, List<String> occasion) {
    static final SampleId NONE = new SampleId(List.of(), "", "", List.of());

    private static final Pattern CONTROL_NAME = Pattern.compile(
            "(?i)(?:.*[^a-z])?(?:blank|spiked?|dup|duplicate|lcsd?|msd|qc|crm)(?:[^a-z].*)?|mean|average|median|min(?:imum)?|max(?:imum)?");
    /** With the codes of electronic data deliverables: field duplicate, method blank, matrix spike and so on. */
    private static final Pattern CONTROL_KIND = Pattern.compile(
            "(?i).*(?:quality control|blank|spike|dup|replicate|reference|surrogate|standard|control|\\bqc\\b).*"
                    + "|f[bdr]|[elmrt]b|lr|msd?|sd|bsd?|lcsd?|cc[vb]|ic[vb]|sur|surr|is|sc|blk");

    private static final Pattern REGULAR_KIND = Pattern.compile(
            "(?i)n|no|trg|target|reg(?:ular)?|normal|routine|primary|original|grab|composite|field|lab|(?:cat|an)ions?|samp|sa|(?:field )?sample(?: ?-.*)?|field msr/obs.*");
    private static final Pattern NOT_WATER =
            Pattern.compile("(?i).*(?:soil|sediment|sludge|solid|tissue|biolog|habitat|not water).*|air|s[oe]");
    private static final Pattern WATER =
            Pattern.compile("(?i).*(?:water|aqueous|liquid|brine|effluent).*|w[a-z]?|[gsdw]w|aq");

    static SampleId of(List<Detail> details) {
        Set<String> names = new LinkedHashSet<>();
        Set<String> days = new LinkedHashSet<>();
        Set<String> occasion = new LinkedHashSet<>();
        String control = "";
        for (Detail detail : details) {
            String text = detail.text();
            if (text.isEmpty()) {
                continue;
            }
            if (isControl(detail)) {
                control = text;
            }
            if (detail.kind() == Column.SAMPLE) {
                names.add(text);
            } else if (detail.kind() == Column.DATE) {
                days.add(Dates.day(text));
                occasion.add(Dates.time(text));
            } else if (detail.kind() == Column.OCCASION || !isUnderstood(detail)) {
                occasion.add(text);
            }
        }
        occasion.remove("");
        return new SampleId(List.copyOf(names), String.join(" ", days), control, List.copyOf(occasion));
    }

    /** Of a cell that gives the kind of a sample, or its medium. */
    static boolean isUnderstood(Detail detail) {
        return isControl(detail)
                || Results.isBlank(detail.text())
                || (detail.kind() == Column.MEDIUM ? WATER : REGULAR_KIND)
                        .matcher(detail.text())
                        .matches();
    }

    private static boolean isControl(Detail detail) {
        String text = detail.text();
        return switch (detail.kind()) {
            case SAMPLE ->
                CONTROL_NAME.matcher(text).matches()
                        || Column.label(text).matches("s?mcl|m?[dr]l|lo[dqr]|.*\\b(?:limit|guideline)s?");
            case KIND -> CONTROL_KIND.matcher(text).matches();
            case MEDIUM -> text.equals("QC") || NOT_WATER.matcher(text).matches();
            default -> false;
        };
    }

    boolean isOfWater() {
        return !NOT_WATER.matcher(control).matches() || names.contains(control);
    }

    boolean isBlank() {
        return names.isEmpty() && day.isEmpty() && control.isEmpty();
    }

    SampleId withOccasion(List<String> other) {
        return new SampleId(names, day, control, other);
    }

    /** For people. */
    String label() {
        List<String> more = new ArrayList<>(occasion);
        if (!control.isEmpty() && !names.contains(control)) {
            more.add(0, control);
        }
        String main = String.join(" / ", names) + (names.isEmpty() || day.isEmpty() ? "" : " on ") + day;
        return more.isEmpty()
                ? main
                : main.isEmpty() ? String.join(", ", more) : main + " (" + String.join(", ", more) + ")";
    }
}
