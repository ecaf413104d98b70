package org.saltern.solvers.builtin.internal.export;

import static org.saltern.solvers.builtin.internal.export.FlatModel.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.saltern.proof.Formulation;
import org.saltern.proof.ModelFormat;

/** The Optimization Services instance Language, kept to the elements that SCIP reads. */
public final class OsilFormat implements ModelFormat {
    private static final int OBJECTIVE = -1;

    @Override
    public String id() {
        return "osil";
    }

    @Override
    public String extension() {
        return "osil";
    }

    @Override
    public String write(Formulation formulation, List<String> notes) {
        FlatModel model = Flattening.of(formulation, notes);
        List<String> variables =
                model.columns().stream().map(OsilFormat::variable).toList();
        List<String> constraints =
                model.rows().stream().map(OsilFormat::constraint).toList();
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <osil xmlns="os.optimizationservices.org">
                <instanceHeader>
                <description>
                """
                + lines(model.header().stream().map(OsilFormat::escaped).toList())
                + "</description>\n</instanceHeader>\n<instanceData>\n"
                + counted("variables", "numberOfVariables", variables)
                + objective(model.objective())
                + counted("constraints", "numberOfConstraints", constraints)
                + linear(model.rows())
                + quadratic(model)
                + nonlinear(model.rows())
                + "</instanceData>\n</osil>\n";
    }

    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(c -> c > '~' || "<>&".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String variable(FlatModel.Column column) {
        String type = column.isBinary() ? "B" : column.whole() ? "I" : "C";
        return "<var name=\"" + column.name() + "\" type=\"" + type + "\" lb=\"" + bound(column.lower()) + "\" ub=\""
                + bound(column.upper()) + "\"/>";
    }

    private static String bound(double value) {
        return number(value).replace("Infinity", "INF");
    }

    private static String objective(Quadratic objective) {
        List<String> entries = new ArrayList<>();
        objective
                .linear()
                .forEach((column, value) -> entries.add("<coef idx=\"" + column + "\">" + number(value) + "</coef>"));
        return "<objectives numberOfObjectives=\"1\">\n<obj name=\"objective\" maxOrMin=\"min\" constant=\""
                + number(objective.constant()) + "\" numberOfObjCoef=\"" + entries.size() + "\">\n" + lines(entries)
                + "</obj>\n</objectives>\n";
    }

    private static String constraint(FlatModel.Row row) {
        String side = "=\"" + number(-row.polynomial().constant()) + "\"";
        return "<con name=\"" + row.name() + "\"" + (row.equality() ? " lb" + side : "") + " ub" + side + "/>";
    }

    private static String linear(List<FlatModel.Row> rows) {
        StringBuilder starts = new StringBuilder("<el>0</el>\n");
        StringBuilder columns = new StringBuilder();
        StringBuilder values = new StringBuilder();
        int count = 0;
        for (FlatModel.Row row : rows) {
            row.polynomial().linear().forEach((column, value) -> {
                columns.append("<el>").append(column).append("</el>\n");
                values.append("<el>").append(number(value)).append("</el>\n");
            });
            count += row.polynomial().linear().size();
            starts.append("<el>").append(count).append("</el>\n");
        }
        return count == 0
                ? ""
                : "<linearConstraintCoefficients numberOfValues=\"" + count + "\">\n<start>\n" + starts
                        + "</start>\n<colIdx>\n" + columns + "</colIdx>\n<value>\n" + values
                        + "</value>\n</linearConstraintCoefficients>\n";
    }

    private static String quadratic(FlatModel model) {
        List<String> entries = new ArrayList<>();
        for (int i = OBJECTIVE; i < model.rows().size(); i++) {
            String opening = "<qTerm idx=\"" + i;
            Quadratic polynomial =
                    i == OBJECTIVE ? model.objective() : model.rows().get(i).polynomial();
            polynomial
                    .products()
                    .forEach((pair, value) -> entries.add(opening + "\" idxOne=\"" + pair.first() + "\" idxTwo=\""
                            + pair.second() + "\" coef=\"" + number(value) + "\"/>"));
        }
        return counted("quadraticCoefficients", "numberOfQuadraticTerms", entries);
    }

    private static String nonlinear(List<FlatModel.Row> rows) {
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String opening = "<nl idx=\"" + i + "\">";
            rows.get(i).call().ifPresent(call -> entries.add(opening + expression(call) + "</nl>"));
        }
        return counted("nonlinearExpressions", "numberOfNonlinearExpressions", entries);
    }

    private static String expression(FlatModel.Call call) {
        String scaled = "<variable idx=\"" + call.column() + "\" coef=\"" + number(call.slope()) + "\"/>";
        String argument = call.offset() == 0 ? scaled : node("plus", scaled, constant(call.offset()));
        String value = switch (call.function()) {
            case POWER -> node("power", argument, constant(call.exponent()));
            case EXP -> node("exp", argument);
            case LOG -> node("ln", argument);
            case ABS -> node("abs", argument);
            case TANH -> {
                String below = node("plus", node("exp", node("times", constant(2), argument)), constant(1));
                yield node("minus", constant(1), node("divide", constant(2), below));
            }
        };
        return node("times", constant(call.weight()), value);
    }

    private static String constant(double value) {
        return "<number value=\"" + number(value) + "\"/>";
    }

    private static String node(String name, String... children) {
        return "<" + name + ">" + String.join("", children) + "</" + name + ">";
    }

    private static String counted(String name, String counter, List<String> entries) {
        return entries.isEmpty()
                ? ""
                : "<" + name + " " + counter + "=\"" + entries.size() + "\">\n" + lines(entries) + "</" + name + ">\n";
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
