package org.saltern.solvers.builtin.internal.export;

import static org.saltern.solvers.builtin.internal.export.FlatModel.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.saltern.proof.Formulation;
import org.saltern.proof.ModelFormat;

/** A scalar GAMS model. Users' text stands only in comment lines, where GAMS neither runs nor substitutes anything. */
public final class GamsFormat implements ModelFormat {
    private static final int WIDTH = 110;

    @Override
    public String id() {
        return "gams";
    }

    @Override
    public String extension() {
        return "gms";
    }

    @Override
    public String write(Formulation formulation, List<String> notes) {
        FlatModel model = Flattening.of(formulation, notes);
        StringBuilder text = new StringBuilder();
        model.header().forEach(line -> text.append("* ").append(line).append('\n'));
        text.append("\n$offdigit\n\nVariables objective;\n");
        declare(text, "Variables", model, column -> !column.whole());
        declare(text, "Binary Variables", model, FlatModel.Column::isBinary);
        declare(text, "Integer Variables", model, column -> column.whole() && !column.isBinary());
        text.append('\n');
        model.columns().stream().filter(column -> !column.isBinary()).forEach(column -> bound(text, column));
        model.rows().stream()
                .flatMap(row -> row.call().stream())
                .map(call -> model.columns().get(call.column()))
                .distinct()
                .forEach(column -> text.append(column.name() + ".l = " + number(inside(column)) + ";\n"));
        text.append("\nEquations\n  def_objective");
        model.rows().forEach(row -> text.append(",\n  ").append(row.name()));
        text.append(";\n\n");
        String objectiveSide = "=e= objective " + signed(-model.objective().constant());
        equation(text, "def_objective", parts(model, model.objective(), Optional.empty()), objectiveSide);
        for (FlatModel.Row row : model.rows()) {
            String side = (row.equality() ? "=e= " : "=l= ")
                    + number(-row.polynomial().constant());
            equation(text, row.name(), parts(model, row.polynomial(), row.call()), side);
        }
        return text + "\nModel plant / all /;\nSolve plant using " + type(model) + " minimizing objective;\n";
    }

    private static void declare(StringBuilder text, String kind, FlatModel model, Predicate<FlatModel.Column> which) {
        List<String> names = model.columns().stream()
                .filter(which)
                .map(FlatModel.Column::name)
                .toList();
        if (!names.isEmpty()) {
            text.append(kind).append("\n  ").append(String.join(",\n  ", names)).append(";\n");
        }
    }

    private static void bound(StringBuilder text, FlatModel.Column column) {
        String both = column.name() + ".lo = " + number(column.lower()) + "; " + column.name() + ".up = "
                + number(column.upper());
        text.append(both.replaceAll("= (-?)Infinity", "= $1inf")).append(";\n");
    }

    /** GAMS evaluates every function at the start, and stops at a logarithm of zero. */
    private static double inside(FlatModel.Column column) {
        double middle = (column.lower() + column.upper()) / 2;
        return Double.isFinite(middle) ? middle : Math.max(column.lower() + 1, Math.min(column.upper() - 1, 1));
    }

    private static List<String> parts(FlatModel model, Quadratic polynomial, Optional<FlatModel.Call> call) {
        IntFunction<String> name = column -> model.columns().get(column).name();
        List<String> parts = new ArrayList<>();
        polynomial.linear().forEach((column, value) -> parts.add(times(value, name.apply(column))));
        polynomial.products().forEach((pair, value) -> {
            String first = name.apply(pair.first());
            String second = name.apply(pair.second());
            parts.add(times(value, first.equals(second) ? "sqr(" + first + ")" : first + "*" + second));
        });
        call.ifPresent(one -> parts.add(times(one.weight(), function(one, name.apply(one.column())))));
        return parts.isEmpty() ? List.of("0*objective") : parts;
    }

    private static String function(FlatModel.Call call, String column) {
        String argument = (call.slope() == 1 ? "" : number(call.slope()) + "*")
                + column
                + (call.offset() == 0 ? "" : " " + signed(call.offset()));
        return switch (call.function()) {
            case POWER ->
                (call.exponent() == Math.rint(call.exponent()) ? "power(" : "rPower(") + argument + ", "
                        + number(call.exponent()) + ")";
            case EXP -> "exp(" + argument + ")";
            case LOG -> "log(" + argument + ")";
            case ABS -> "abs(" + argument + ")";
            case TANH -> "(1 - 2/(exp(2*(" + argument + ")) + 1))";
        };
    }

    private static String times(double weight, String factor) {
        return Math.abs(weight) == 1 ? (weight < 0 ? "- " : "+ ") + factor : signed(weight) + "*" + factor;
    }

    private static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + number(Math.abs(value));
    }

    private static void equation(StringBuilder text, String name, List<String> parts, String side) {
        int lineStart = text.length();
        text.append(name).append("..");
        for (String part : parts) {
            if (text.length() - lineStart + part.length() > WIDTH) {
                lineStart = text.length();
                text.append("\n   ");
            }
            text.append(' ').append(part);
        }
        text.append(' ').append(side).append(";\n");
    }

    private static String type(FlatModel model) {
        if (model.columns().stream().anyMatch(FlatModel.Column::whole)) {
            return "MINLP";
        }
        boolean kinked = model.rows().stream()
                .flatMap(row -> row.call().stream())
                .anyMatch(call -> call.function() == FlatModel.Function.ABS);
        return kinked ? "DNLP" : "NLP";
    }
}
