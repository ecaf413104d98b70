package org.saltern.cli.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads OSiL by its schema's meaning. */
final class OsilReader {
    private final Element root;
    /** By row; -1 is the objective. */
    private final Map<Integer, List<ToDoubleFunction<double[]>>> parts = new HashMap<>();

    OsilReader(String text) {
        try {
            root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(text)))
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException malformed) {
            throw new AssertionError(malformed);
        }
    }

    ReadModel read() {
        List<ReadModel.Column> columns = counted("variables", "numberOfVariables").stream()
                .map(one -> new ReadModel.Column(
                        one.getAttribute("name"),
                        !one.getAttribute("type").equals("C"),
                        number(one, "lb"),
                        number(one, "ub")))
                .toList();
        for (Element entry : counted("obj", "numberOfObjCoef")) {
            addLinear(-1, index(entry, "idx"), Double.parseDouble(entry.getTextContent()));
        }
        double[] starts = numbers("start");
        double[] indices = numbers("colIdx");
        double[] values = numbers("value");
        for (int row = 0; row + 1 < starts.length; row++) {
            for (int k = (int) starts[row]; k < starts[row + 1]; k++) {
                addLinear(row, (int) indices[k], values[k]);
            }
        }
        for (Element entry : counted("quadraticCoefficients", "numberOfQuadraticTerms")) {
            add(
                    index(entry, "idx"),
                    x -> number(entry, "coef") * x[index(entry, "idxOne")] * x[index(entry, "idxTwo")]);
        }
        for (Element entry : counted("nonlinearExpressions", "numberOfNonlinearExpressions")) {
            add(index(entry, "idx"), x -> value(children(entry).get(0), x));
        }
        List<ReadModel.Row> rows = new ArrayList<>();
        for (Element row : counted("constraints", "numberOfConstraints")) {
            rows.add(new ReadModel.Row(
                    row.getAttribute("name"),
                    sum(rows.size(), -number(row, "ub")),
                    row.getAttribute("lb").equals(row.getAttribute("ub"))));
        }
        return new ReadModel(
                first("description").getTextContent(), columns, sum(-1, number(first("obj"), "constant")), rows);
    }

    private static double value(Element node, double[] x) {
        double[] of =
                children(node).stream().mapToDouble(child -> value(child, x)).toArray();
        return switch (node.getTagName()) {
            case "number" -> number(node, "value");
            case "variable" -> number(node, "coef") * x[index(node, "idx")];
            case "plus" -> of[0] + of[1];
            case "minus" -> of[0] - of[1];
            case "times" -> of[0] * of[1];
            case "divide" -> of[0] / of[1];
            case "power" -> Math.pow(of[0], of[1]);
            case "exp" -> Math.exp(of[0]);
            case "ln" -> Math.log(of[0]);
            case "abs" -> Math.abs(of[0]);
            default -> throw new AssertionError(node.getTagName());
        };
    }

    private void addLinear(int row, int column, double coefficient) {
        add(row, x -> coefficient * x[column]);
    }

    private void add(int row, ToDoubleFunction<double[]> part) {
        parts.computeIfAbsent(row, first -> new ArrayList<>()).add(part);
    }

    private ToDoubleFunction<double[]> sum(int row, double constant) {
        return x -> constant
                + parts.getOrDefault(row, List.of()).stream()
                        .mapToDouble(part -> part.applyAsDouble(x))
                        .sum();
    }

    private Element first(String name) {
        return (Element) root.getElementsByTagName(name).item(0);
    }

    private List<Element> counted(String name, String counter) {
        List<Element> entries = children(first(name));
        assertThat(entries).hasSize(first(name) == null ? 0 : index(first(name), counter));
        return entries;
    }

    private double[] numbers(String name) {
        return children(first(name)).stream()
                .mapToDouble(entry -> Double.parseDouble(entry.getTextContent()))
                .toArray();
    }

    private static List<Element> children(Element parent) {
        if (parent == null) {
            return List.of();
        }
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute).replace("INF", "Infinity"));
    }

    private static int index(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }
}
