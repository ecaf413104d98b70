package org.saltern.runner.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.saltern.runner.internal.diagram.Diagram.Arrow;
import org.saltern.runner.internal.diagram.Diagram.Box;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.page.Markup;
import org.saltern.runner.internal.page.Svg;

/** A diagram laid out in one direction by ELK's layered algorithm, which keeps room for every label. */
final class Drawing {
    // The room on a printed page, in the pixels of the screen.
    private static final double PAGE_WIDTH = 960;
    private static final double PAGE_HEIGHT = 1200;

    private static final double ARROW_LENGTH = 9;
    private static final double PIPE_SPACING = 12;

    private record Point(double x, double y) {
        @Override
        public String toString() {
            return Markup.coordinate(x) + "," + Markup.coordinate(y);
        }
    }

    private final Diagram diagram;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final List<ElkEdge> edges = new ArrayList<>();

    private Drawing(Diagram diagram, Direction direction) {
        this.diagram = diagram;
        configure(direction);
        Map<String, ElkNode> nodes = new HashMap<>();
        diagram.boxes().forEach(box -> nodes.put(box.name(), node(box, direction)));
        for (Arrow arrow : diagram.arrows()) {
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(arrow.from()), nodes.get(arrow.to()));
            if (!arrow.title().isEmpty()) {
                ElkLabel label = ElkGraphUtil.createLabel(arrow.title(), edge);
                label.setDimensions(text(arrow).width(), text(arrow).height());
                label.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
            }
            edges.add(edge);
        }
        new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
    }

    /** From left to right, unless it is much easier to read from the top down. */
    static Drawing of(Diagram diagram) {
        Drawing across = new Drawing(diagram, Direction.RIGHT);
        if (across.scale() >= 0.85) {
            return across;
        }
        Drawing down = new Drawing(diagram, Direction.DOWN);
        return down.scale() > across.scale() ? down : across;
    }

    private void configure(Direction direction) {
        graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        graph.setProperty(CoreOptions.DIRECTION, direction);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(CoreOptions.PADDING, new ElkPadding(4));
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 18.0);
        graph.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 22.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 15.0);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    }

    private ElkNode node(Box box, Direction direction) {
        long pipes = Math.max(diagram.outOf(box).size(), diagram.into(box).size());
        double side = PIPE_SPACING * (pipes + 1);
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(
                Math.max(text(box).width(), direction.isVertical() ? side : 0),
                Math.max(text(box).height(), direction.isVertical() ? 0 : side));
        return node;
    }

    private static TextBlock text(Box box) {
        return new TextBlock(box.name(), box.lines(), 9);
    }

    private static TextBlock text(Arrow arrow) {
        return new TextBlock(arrow.title(), arrow.lines(), 3);
    }

    /** What it must shrink to, to fit a page. */
    double scale() {
        return Math.min(1, Math.min(PAGE_WIDTH / graph.getWidth(), PAGE_HEIGHT / graph.getHeight()));
    }

    Markup svg() {
        Markup svg =
                Svg.canvas(graph.getWidth(), graph.getHeight(), "Flowsheet").css("flowsheet");
        for (int i = 0; i < edges.size(); i++) {
            svg.add(pipe(diagram.arrows().get(i), edges.get(i).getSections().get(0)));
        }
        for (int i = 0; i < edges.size(); i++) {
            for (ElkLabel label : edges.get(i).getLabels()) {
                Arrow arrow = diagram.arrows().get(i);
                svg.add(framed(text(arrow), label, "label", 3));
            }
        }
        for (int i = 0; i < diagram.boxes().size(); i++) {
            Box box = diagram.boxes().get(i);
            String style = Fields.word(box.kind());
            svg.add(framed(text(box), graph.getChildren().get(i), style, box.kind() == Diagram.Kind.UNIT ? 2 : 12));
        }
        return svg;
    }

    private static Markup framed(TextBlock text, ElkShape place, String style, double cornerRadius) {
        Markup frame = Svg.rect(place.getX(), place.getY(), place.getWidth(), place.getHeight(), "#fff")
                .attr("rx", cornerRadius)
                .css(style);
        return text.draw(frame, place.getX() + place.getWidth() / 2, place.getY() + place.getHeight() / 2);
    }

    private static Markup pipe(Arrow arrow, ElkEdgeSection route) {
        List<Point> points = new ArrayList<>(List.of(new Point(route.getStartX(), route.getStartY())));
        route.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        Point tip = new Point(route.getEndX(), route.getEndY());
        Point last = points.get(points.size() - 1);
        double angle = Math.atan2(tip.y() - last.y(), tip.x() - last.x());
        Point base = new Point(tip.x() - ARROW_LENGTH * Math.cos(angle), tip.y() - ARROW_LENGTH * Math.sin(angle));
        points.add(base);
        double half = 3 + arrow.thickness() / 2;
        double dx = half * Math.sin(angle);
        double dy = half * Math.cos(angle);
        List<Point> head =
                List.of(tip, new Point(base.x() - dx, base.y() + dy), new Point(base.x() + dx, base.y() - dy));
        // A white edge shows that two pipes cross and do not join.
        Markup edge = stroke(points, "#fff", arrow.thickness() + 4);
        Markup line = stroke(points, arrow.colour(), arrow.thickness());
        return Markup.of("g").add(edge, line, shape("polygon", head).attr("fill", arrow.colour()));
    }

    private static Markup stroke(List<Point> points, String colour, double width) {
        return shape("polyline", points).css("pipe").attr("stroke", colour).attr("stroke-width", width);
    }

    private static Markup shape(String tag, List<Point> points) {
        return Markup.of(tag)
                .attr("points", points.stream().map(Point::toString).collect(Collectors.joining(" ")));
    }
}
