package org.saltern.cli.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.saltern.cli.text.Numbers;
import org.saltern.cli.text.Page;
import org.saltern.cli.text.TextTable;
import org.saltern.quantity.Quantity;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Relation;

/** The limits that a design breaks, and those that keep it from being cheaper. */
final class LimitsSection {
    private static final int MOST_BINDING = 6;

    /** Limits come in all units and sizes; one part in a hundred of each makes their worths comparable. */
    private static final double STEP = 0.01;

    private final PlantResult plant;

    LimitsSection(PlantResult plant) {
        this.plant = plant;
    }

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
        return inState(LimitResult.State.BROKEN).stream()
                .sorted(Comparator.comparingDouble(limit -> -limit.excess() / size(limit)))
                .map(limit -> name(limit) + " is " + Numbers.of(limit.value()) + ", "
                        + Numbers.of(new Quantity(limit.excess(), limit.limit().unit()))
                        + (limit.value().value() > limit.limit().value() ? " above" : " below")
                        + " its limit of " + Numbers.of(limit.limit()))
                .toList();
    }

    List<String> binding() {
        List<LimitResult> limits = inState(LimitResult.State.BINDING).stream()
                .filter(limit -> limit.relation() != Relation.EQUALS || saving(limit) != 0)
                .sorted(Comparator.comparingDouble(limit -> -Math.abs(saving(limit))))
                .toList();
        if (limits.isEmpty()) {
            return List.of();
        }
        boolean valued = limits.stream().anyMatch(limit -> limit.worth().isPresent());
        int shown = limits.size() > MOST_BINDING ? MOST_BINDING - 1 : limits.size();
        TextTable table = new TextTable("lll").row("Binding limits", "", valued ? "worth of relaxing" : "");
        for (LimitResult limit : limits.subList(0, shown)) {
            table.row(
                    Page.INDENT + name(limit),
                    limit.relation().symbol() + " " + Numbers.of(limit.limit()),
                    worth(limit));
        }
        if (shown < limits.size()) {
            table.row(Page.INDENT + "and " + (limits.size() - shown) + " more", "", valued ? "each worth less" : "");
        }
        return table.lines("");
    }

    private String worth(LimitResult limit) {
        if (limit.worth().isEmpty()) {
            return "";
        }
        double saving = saving(limit);
        if (Math.abs(saving) <= 1e-9 * Math.abs(plant.objective().value())) {
            return "nothing by itself";
        }
        boolean raise = limit.relation() == Relation.EQUALS ? saving > 0 : limit.relation() == Relation.AT_MOST;
        boolean saves = saving > 0 || limit.relation() == Relation.EQUALS;
        return Numbers.withUnit(
                        (raise ? "+" : "-") + Numbers.of(STEP * size(limit), 3),
                        limit.limit().unit().symbol())
                + (saves ? " saves " : " costs ")
                + Numbers.withUnit(
                        Numbers.of(Math.abs(saving), 2),
                        plant.objective().unit().symbol());
    }

    private static double saving(LimitResult limit) {
        return limit.worth().orElse(0) * STEP * size(limit);
    }

    private static double size(LimitResult limit) {
        return limit.limit().value() == 0 ? 1 : Math.abs(limit.limit().value());
    }

    private List<LimitResult> inState(LimitResult.State state) {
        return plant.limits().stream().filter(limit -> limit.state() == state).toList();
    }

    private static String name(LimitResult limit) {
        return limit.owner() + " " + limit.name();
    }
}
