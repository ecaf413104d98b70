package org.saltern.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.result.LimitResult;
import org.saltern.runner.internal.figures.Limits;
import org.saltern.runner.internal.figures.Numbers;

/** The limits that a design breaks, and the binding ones with their shadow prices. */
record LimitsSection(Limits ranked) {
    private static final int MOST_BINDING = 6;

    /** For example {@code max 500}. */
    static String requirement(LimitResult limit) {
        String word = switch (limit.relation()) {
            case AT_MOST -> "max ";
            case AT_LEAST -> "min ";
            case EQUALS -> "must be ";
        };
        return word + Numbers.of(limit.limit().value());
    }

    List<String> broken() {
        List<String> lines = new ArrayList<>();
        brokenInWords().forEach(limit -> lines.addAll(Page.wrap(Page.INDENT, limit)));
        if (!lines.isEmpty()) {
            lines.add(0, "Broken limits");
        }
        return lines;
    }

    /** The worst first. */
    List<String> brokenInWords() {
        return ranked.broken().stream()
                .map(limit -> Limits.fullName(limit) + " is " + Numbers.of(limit.value()) + ", "
                        + Numbers.of(Limits.distance(limit))
                        + (limit.value().value() > limit.limit().value() ? " above" : " below")
                        + " its limit of " + Numbers.of(limit.limit()))
                .toList();
    }

    List<String> binding() {
        List<LimitResult> limits = ranked.binding();
        if (limits.isEmpty()) {
            return List.of();
        }
        boolean valued = limits.stream().anyMatch(limit -> limit.worth().isPresent());
        int shown = Numbers.named(limits.size(), MOST_BINDING);
        TextTable table = new TextTable("lll").row("Binding limits", "", valued ? "worth of relaxing" : "");
        for (LimitResult limit : limits.subList(0, shown)) {
            table.row(
                    Page.INDENT + Limits.fullName(limit),
                    limit.relation().symbol() + " " + Numbers.of(limit.limit()),
                    ranked.worth(limit));
        }
        if (shown < limits.size()) {
            table.row(Page.INDENT + "and " + (limits.size() - shown) + " more", "", valued ? "each worth less" : "");
        }
        return table.lines("");
    }
}
