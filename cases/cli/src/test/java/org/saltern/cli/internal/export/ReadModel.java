package org.saltern.cli.internal.export;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** An exported file, read back. */
record ReadModel(String header, List<Column> columns, ToDoubleFunction<double[]> objective, List<Row> rows) {
    record Column(String name, boolean whole, double lower, double upper) {}

    /** Its value is zero, or at most zero. */
    record Row(String name, ToDoubleFunction<double[]> value, boolean equality) {}

    /** The columns of the formulation's variables with their factors to SI, in order. */
    record Scaled(int column, double factor) {}

    List<Scaled> legend() {
        return Pattern.compile("(?m)^(x_\\w*) \\* (\\S+) =")
                .matcher(header)
                .results()
                .map(line -> new Scaled(column(line.group(1)), Double.parseDouble(line.group(2))))
                .toList();
    }

    int column(String name) {
        return columns.stream().map(Column::name).toList().indexOf(name);
    }

    /** Gives each further column the value that its rows leave it. They come in the order of their dependence. */
    void complete(double[] point) {
        List<Integer> sides = columns.stream()
                .map(Column::name)
                .filter(name -> name.matches("b\\d+"))
                .map(this::column)
                .toList();
        int side = 0;
        for (Row row : rows) {
            if (row.name().startsWith("def_")) {
                int column = column(row.name().substring("def_".length()));
                point[column] = 0;
                double atZero = row.value().applyAsDouble(point);
                point[column] = 1 + Math.abs(atZero);
                point[column] *= atZero / (atZero - row.value().applyAsDouble(point));
                // Round-off must not take the base of a root below its bound of zero.
                double lower = columns.get(column).lower();
                point[column] = point[column] < lower && point[column] > lower - 1e-12 ? lower : point[column];
            } else if (row.name().startsWith("e_side_above")) {
                int column = sides.get(side++);
                point[column] = 0;
                point[column] = row.value().applyAsDouble(point) <= 0 ? 0 : 1;
            }
        }
    }
}
