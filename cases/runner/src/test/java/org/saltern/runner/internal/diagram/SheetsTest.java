package org.saltern.runner.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.runner.internal.diagram.Diagram.Arrow;
import org.saltern.runner.internal.diagram.Diagram.Box;
import org.saltern.runner.internal.page.Markup;

class SheetsTest {
    private static final Pattern FRAME =
            Pattern.compile("<rect x=\"(.*?)\" y=\"(.*?)\" width=\"(.*?)\" height=\"(.*?)\"");

    /** With recycles, parallel pipes and several loops on one unit. */
    private static Diagram random(long seed) {
        Random random = new Random(seed);
        List<Box> boxes = IntStream.range(0, 1 + random.nextInt(9))
                .mapToObj(i -> new Box("u" + i, Diagram.Kind.UNIT, List.of("x".repeat(1 + random.nextInt(30)))))
                .toList();
        List<Arrow> arrows = IntStream.range(0, 1 + random.nextInt(2 * boxes.size() + 2))
                .mapToObj(i -> new Arrow(
                        "u" + random.nextInt(boxes.size()),
                        "u" + random.nextInt(boxes.size()),
                        "#" + i,
                        List.of("1,000 m3/d", "x".repeat(1 + random.nextInt(25))),
                        "#000",
                        2))
                .toList();
        return new Diagram(boxes, arrows);
    }

    @Test
    void labelsEveryPipeOnceAndKeepsBoxesAndLabelsApart() {
        for (long seed = 0; seed < 20; seed++) {
            Diagram diagram = random(seed * 7919);
            List<String> figures =
                    Sheets.of(diagram).stream().map(Markup::toString).toList();

            for (Arrow arrow : diagram.arrows()) {
                assertThat(String.join("", figures)).containsOnlyOnce("<title>" + arrow.title() + "</title>");
            }
            for (String figure : figures) {
                List<Rectangle2D> frames = frames(figure);
                for (int i = 0; i < frames.size(); i++) {
                    assertThat(frames.subList(0, i)).as("seed " + seed).noneMatch(frames.get(i)::intersects);
                }
            }
        }
    }

    private static List<Rectangle2D> frames(String svg) {
        return FRAME.matcher(svg)
                .results()
                .<Rectangle2D>map(frame -> new Rectangle2D.Double(
                        Double.parseDouble(frame.group(1)),
                        Double.parseDouble(frame.group(2)),
                        Double.parseDouble(frame.group(3)),
                        Double.parseDouble(frame.group(4))))
                .toList();
    }
}
