package org.saltern.runner.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.saltern.runner.internal.diagram.Diagram.Arrow;
import org.saltern.runner.internal.diagram.Diagram.Box;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.Markup;

/** Puts a diagram on as many sheets as it takes to stay legible. Each arrow is labelled on exactly one. */
public final class Sheets {
    private static final double LEGIBLE = 0.68;
    private static final double LEGIBLE_OVERVIEW = 0.5;
    private static final int MOST_ARROWS_ON_ONE = 40;
    private static final int MOST_ARROWS_IN_OVERVIEW = 200;
    private static final int ARROWS_ON_EACH = 16;

    private Sheets() {}

    /** One figure, or else an overview of names if that fits, and sheets that each show the pipes into some boxes. */
    public static List<Markup> of(Diagram diagram) {
        int arrows = diagram.arrows().size();
        if (arrows <= MOST_ARROWS_ON_ONE) {
            Drawing whole = Drawing.of(diagram.with(diagram.arrows()));
            if (whole.scale() >= LEGIBLE) {
                return List.of(Markup.of("figure").add(whole.svg()));
            }
        }
        List<Drawing> sheets = new ArrayList<>();
        byDestination(diagram).forEach(batch -> draw(diagram, batch, sheets));
        List<Markup> figures = new ArrayList<>();
        figures.add(HtmlPage.note("The " + arrows + " pipes are drawn on " + sheets.size()
                + " sheets, by destination. A source or unit appears on every sheet where it has a pipe."));
        if (arrows <= MOST_ARROWS_IN_OVERVIEW) {
            Drawing overview = Drawing.of(diagram.with(diagram.arrows()).namesOnly());
            if (overview.scale() >= LEGIBLE_OVERVIEW) {
                figures.add(HtmlPage.figure("Overview", overview.svg()));
            }
        }
        for (int i = 0; i < sheets.size(); i++) {
            figures.add(HtmlPage.figure(
                    "Sheet " + (i + 1) + " of " + sheets.size(), sheets.get(i).svg()));
        }
        return figures;
    }

    private static List<List<Arrow>> byDestination(Diagram diagram) {
        List<List<Arrow>> batches = new ArrayList<>();
        List<Arrow> batch = new ArrayList<>();
        for (Box box : diagram.boxes()) {
            List<Arrow> into = diagram.into(box);
            if (!batch.isEmpty() && batch.size() + into.size() > ARROWS_ON_EACH) {
                batches.add(batch);
                batch = new ArrayList<>();
            }
            batch.addAll(into);
        }
        if (!batch.isEmpty()) {
            batches.add(batch);
        }
        return batches;
    }

    private static void draw(Diagram diagram, List<Arrow> arrows, List<Drawing> sheets) {
        if (arrows.size() <= MOST_ARROWS_ON_ONE) {
            Drawing drawing = Drawing.of(diagram.with(arrows));
            if (drawing.scale() >= LEGIBLE || arrows.size() == 1) {
                sheets.add(drawing);
                return;
            }
        }
        int cut = cut(arrows);
        draw(diagram, arrows.subList(0, cut), sheets);
        draw(diagram, arrows.subList(cut, arrows.size()), sheets);
    }

    /** Near the middle, and between two destinations if there are two. */
    private static int cut(List<Arrow> arrows) {
        int middle = arrows.size() / 2;
        return IntStream.range(1, arrows.size())
                .filter(i -> !arrows.get(i).to().equals(arrows.get(i - 1).to()))
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(i - middle)))
                .orElse(middle);
    }
}
