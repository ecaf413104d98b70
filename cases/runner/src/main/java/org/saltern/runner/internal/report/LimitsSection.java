package org.saltern.runner.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.runner.internal.figures.Limits;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.HtmlTable;
import org.saltern.runner.internal.page.Markup;

/** The limits that a design breaks, the binding ones with their shadow prices, and the slack at its sinks. */
record LimitsSection(PlantResult plant) {
    List<Markup> broken() {
        List<LimitResult> broken = new Limits(plant).broken();
        return broken.isEmpty() ? List.of() : List.of(distances(broken, "Missed by", "bad"));
    }

    List<Markup> met() {
        List<Markup> parts = new ArrayList<>();
        Limits limits = new Limits(plant);
        List<LimitResult> binding = limits.binding();
        if (!binding.isEmpty()) {
            boolean valued = binding.stream().anyMatch(limit -> limit.worth().isPresent());
            HtmlTable table = new HtmlTable().words("Of", "Limit", "Held at");
            if (valued) {
                table.words("Worth of relaxing it");
            }
            binding.forEach(limit -> table.row(
                    List.of(limit.owner(), limit.name(), requirement(limit), HtmlFormat.powers(limits.worth(limit)))
                            .subList(0, valued ? 4 : 3)));
            parts.add(Markup.of("h3", "Binding"));
            parts.add(table.markup());
            if (valued) {
                parts.add(HtmlPage.note("A worth is the slope of the objective at this design, shown for a step of 1 %"
                        + " (of one unit if the limit is zero). It holds for small changes of the same layout."));
            }
        }
        List<LimitResult> slack = limits.inState(LimitResult.State.SLACK).stream()
                .filter(limit -> limit.owner().equals("constraints")
                        || plant.sink(limit.owner()).isPresent())
                .toList();
        if (!slack.isEmpty()) {
            parts.add(Markup.of("h3", "Sinks and constraints with room to spare"));
            parts.add(distances(slack, "Room", ""));
        }
        return parts;
    }

    private static Markup distances(List<LimitResult> some, String heading, String style) {
        HtmlTable table = new HtmlTable()
                .words("Of", "Limit")
                .numbers("Required", "")
                .numbers("Reached", "")
                .numbers(heading, "");
        for (LimitResult limit : some) {
            String reached = HtmlFormat.quantity(limit.value());
            String distance = HtmlFormat.quantity(Limits.distance(limit));
            table.row(style, List.of(limit.owner(), limit.name(), requirement(limit), reached, distance));
        }
        return table.markup();
    }

    private static String requirement(LimitResult limit) {
        String sign = switch (limit.relation()) {
            case AT_MOST -> "≤ ";
            case AT_LEAST -> "≥ ";
            case EQUALS -> "= ";
        };
        return sign + HtmlFormat.quantity(limit.limit());
    }
}
