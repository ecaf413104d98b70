package org.saltern.runner.internal.diagram;

import java.util.List;
import org.saltern.runner.internal.page.Markup;
import org.saltern.runner.internal.page.Svg;
import org.saltern.runner.internal.page.Svg.Anchor;

/** A bold title over lines of text, centred in the room they need. */
record TextBlock(String title, List<String> lines, double padding) {
    private static final double LINE = 15;
    private static final double WIDEST = 220;
    private static final double BOLD = 1.08;

    double width() {
        double widest = lines.stream().mapToDouble(Svg::width).reduce(BOLD * Svg.width(title), Math::max);
        return Math.ceil(Math.min(WIDEST, widest) + 2 * padding);
    }

    double height() {
        return LINE * (1 + lines.size()) + 1.5 * padding;
    }

    Markup draw(Markup frame, double centreX, double centreY) {
        double top = centreY - LINE * lines.size() / 2;
        Markup group = Markup.of("g").css("block").add(Markup.of("title", title), frame);
        group.add(Svg.text(centreX, top, Anchor.MIDDLE, Svg.fit(title, WIDEST / BOLD))
                .attr("font-weight", "bold"));
        for (int i = 0; i < lines.size(); i++) {
            group.add(Svg.text(centreX, top + (i + 1) * LINE, Anchor.MIDDLE, Svg.fit(lines.get(i), WIDEST)));
        }
        return group;
    }
}
