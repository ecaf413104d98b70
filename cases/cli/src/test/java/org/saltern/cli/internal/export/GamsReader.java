package org.saltern.cli.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the part of GAMS that a scalar model needs, and fails on anything else. */
final class GamsReader {
    private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?(E-?\\d+)?|\\w+|=[el]=|\\.\\.|\\S");

    private final String header;
    private final Deque<String> tokens;
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> kinds = new HashMap<>();
    private final Map<String, Double> attributes = new HashMap<>();
    private final List<String> equations = new ArrayList<>();
    private final List<ReadModel.Row> rows = new ArrayList<>();

    GamsReader(String text) {
        header = text.lines()
                .filter(line -> line.startsWith("*"))
                .map(line -> line.substring(2))
                .collect(Collectors.joining("\n"));
        String code = text.lines()
                .filter(line -> !line.startsWith("*") && !line.equals("$offdigit"))
                .collect(Collectors.joining("\n"));
        tokens =
                TOKEN.matcher(code).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
    }

    ReadModel read() {
        expect("Variables", "objective", ";");
        while (!take("Model")) {
            statement(tokens.remove());
        }
        assertThat(String.join(" ", tokens))
                .matches("plant / all / ; Solve plant using (MI|D)?NLP minimizing objective ;");
        assertThat(rows).extracting(ReadModel.Row::name).isEqualTo(equations);
        List<ReadModel.Column> columns = names.stream()
                .map(name -> kinds.get(name).equals("Binary")
                        ? new ReadModel.Column(name, true, 0, 1)
                        : new ReadModel.Column(
                                name,
                                kinds.get(name).equals("Integer"),
                                attributes.get(name + ".lo"),
                                attributes.get(name + ".up")))
                .toList();
        return new ReadModel(header, columns, rows.get(0).value(), rows.subList(1, rows.size()));
    }

    private void statement(String first) {
        if (take("..")) {
            ToDoubleFunction<double[]> left = sum();
            String relation = tokens.remove();
            assertThat(relation).isIn("=e=", "=l=");
            ToDoubleFunction<double[]> right = sum();
            rows.add(new ReadModel.Row(
                    first, x -> left.applyAsDouble(x) - right.applyAsDouble(x), relation.equals("=e=")));
        } else if (take(".")) {
            String attribute = first + "." + tokens.remove();
            expect("=");
            attributes.put(attribute, sum().applyAsDouble(new double[0]));
        } else {
            assertThat(take("Variables") ? first + " Variables" : first)
                    .isIn("Variables", "Binary Variables", "Integer Variables", "Equations");
            do {
                kinds.put(tokens.element(), first);
                (first.equals("Equations") ? equations : names).add(tokens.remove());
            } while (take(","));
        }
        expect(";");
    }

    private ToDoubleFunction<double[]> sum() {
        List<ToDoubleFunction<double[]>> parts = new ArrayList<>();
        do {
            int sign = !take("+") && take("-") ? -1 : 1;
            ToDoubleFunction<double[]> part = product();
            parts.add(x -> sign * part.applyAsDouble(x));
        } while (tokens.element().equals("+") || tokens.element().equals("-"));
        return x -> parts.stream().mapToDouble(part -> part.applyAsDouble(x)).sum();
    }

    private ToDoubleFunction<double[]> product() {
        ToDoubleFunction<double[]> whole = factor();
        while (tokens.element().equals("*") || tokens.element().equals("/")) {
            boolean times = tokens.remove().equals("*");
            ToDoubleFunction<double[]> left = whole;
            ToDoubleFunction<double[]> right = factor();
            whole = x -> times
                    ? left.applyAsDouble(x) * right.applyAsDouble(x)
                    : left.applyAsDouble(x) / right.applyAsDouble(x);
        }
        return whole;
    }

    /** The variable of the objective counts as zero, which makes the value of its row the objective. */
    private ToDoubleFunction<double[]> factor() {
        String token = tokens.remove();
        if (token.equals("(") || take("(")) {
            ToDoubleFunction<double[]> argument = sum();
            double exponent = take(",") ? sum().applyAsDouble(new double[0]) : Double.NaN;
            expect(")");
            return x -> call(token, argument.applyAsDouble(x), exponent);
        }
        int column = names.indexOf(token);
        double constant =
                column >= 0 || token.equals("objective") ? 0 : Double.parseDouble(token.replace("inf", "Infinity"));
        return x -> column >= 0 ? x[column] : constant;
    }

    private static double call(String function, double argument, double exponent) {
        return switch (function) {
            case "(" -> argument;
            case "sqr" -> argument * argument;
            case "power" -> exponent == Math.rint(exponent) ? Math.pow(argument, exponent) : Double.NaN;
            case "rPower" -> argument >= 0 ? Math.pow(argument, exponent) : Double.NaN;
            case "exp" -> Math.exp(argument);
            case "log" -> Math.log(argument);
            case "abs" -> Math.abs(argument);
            default -> throw new AssertionError(function);
        };
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove() != null;
    }

    private void expect(String... expected) {
        for (String token : expected) {
            assertThat(tokens.remove()).isEqualTo(token);
        }
    }
}
