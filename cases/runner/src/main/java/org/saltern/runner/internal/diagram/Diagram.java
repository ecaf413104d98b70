package org.saltern.runner.internal.diagram;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a flowsheet shows. Boxes are in the order of the flow, so an arrow to an earlier box is a recycle. */
public record Diagram(List<Box> boxes, List<Arrow> arrows) {
    /** What a box stands for. */
    public enum Kind {
        SOURCE,
        UNIT,
        PRODUCT,
        DISCHARGE
    }

    /** A source, unit or sink, with lines of text under its name. */
    public record Box(String name, Kind kind, List<String> lines) {}

    /** A pipe between two boxes, with a label of a title and lines of text. It has none if the title is empty. */
    public record Arrow(String from, String to, String title, List<String> lines, String colour, double thickness) {}

    List<Arrow> into(Box box) {
        return arrows.stream().filter(arrow -> arrow.to().equals(box.name())).toList();
    }

    List<Arrow> outOf(Box box) {
        return arrows.stream().filter(arrow -> arrow.from().equals(box.name())).toList();
    }

    /** Some of the arrows, with the boxes they touch. */
    Diagram with(List<Arrow> some) {
        Set<String> touched = some.stream()
                .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
                .collect(Collectors.toSet());
        return new Diagram(
                boxes.stream().filter(box -> touched.contains(box.name())).toList(), some);
    }

    Diagram namesOnly() {
        return new Diagram(
                boxes.stream()
                        .map(box -> new Box(box.name(), box.kind(), List.of()))
                        .toList(),
                arrows.stream()
                        .map(arrow ->
                                new Arrow(arrow.from(), arrow.to(), "", List.of(), arrow.colour(), arrow.thickness()))
                        .toList());
    }
}
