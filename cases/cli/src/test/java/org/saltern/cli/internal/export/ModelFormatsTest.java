package org.saltern.cli.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.multibindings.Multibinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.expr.Tape;
import org.saltern.expr.Term;
import org.saltern.library.BundledCases;
import org.saltern.proof.Formulation;
import org.saltern.proof.Formulation.Kind;
import org.saltern.proof.Formulation.Variable;
import org.saltern.proof.ModelFormat;

/** Reads each format back, and compares it with the formulation at seeded points. */
@ParameterizedClass
@ValueSource(strings = {"osil", "gams"})
class ModelFormatsTest {
    private record Capture(String id, String extension, List<Formulation> seen) implements ModelFormat {
        @Override
        public String write(Formulation formulation, List<String> notes) {
            seen.add(formulation);
            return "";
        }
    }

    private final List<Formulation> captured = new ArrayList<>();
    private final Saltern saltern = Saltern.create(binder -> Multibinder.newSetBinder(binder, ModelFormat.class)
            .addBinding()
            .toInstance(new Capture("capture", "none", captured)));
    private final Graph graph = new Graph();
    private final List<Expr> inputs = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Random random = new Random(1);
    private final String format;

    ModelFormatsTest(String format) {
        this.format = format;
    }

    private Expr variable(String name, Kind kind, double min, double max) {
        variables.add(new Variable(name, kind, min, max));
        inputs.add(graph.variable());
        return inputs.get(inputs.size() - 1);
    }

    /** The objective, then values that must not be above zero; the first few of those must be zero. */
    private Formulation formulation(int equalities, Expr... outputs) {
        Tape tape = graph.compile(inputs, List.of(outputs));
        List<Formulation.Constraint> rows = IntStream.range(1, outputs.length)
                .mapToObj(i -> new Formulation.Constraint("row", tape.output(i), i <= equalities, false))
                .toList();
        return new Formulation(variables, tape.terms(), tape.output(0), rows, List.of(), 50, point -> null);
    }

    private ReadModel exported(Formulation formulation, String... notes) {
        String text = saltern.catalog().modelFormats().stream()
                .filter(one -> one.id().equals(format))
                .findFirst()
                .orElseThrow()
                .write(formulation, List.of(notes));
        return format.equals("osil") ? new OsilReader(text).read() : new GamsReader(text).read();
    }

    /** Within the file's bounds, and no more than ten times the usual size. */
    private double[] somePoint(ReadModel model) {
        double[] point = new double[model.columns().size()];
        for (ReadModel.Scaled scaled : model.legend()) {
            ReadModel.Column column = model.columns().get(scaled.column());
            double value = column.lower() + random.nextDouble() * Math.min(column.upper() - column.lower(), 10);
            point[scaled.column()] = column.whole() ? Math.rint(value) : value;
        }
        model.complete(point);
        return point;
    }

    private static double[] inSi(ReadModel model, double[] point) {
        return model.legend().stream()
                .mapToDouble(scaled -> point[scaled.column()] * scaled.factor())
                .toArray();
    }

    private static boolean isWithinBounds(ReadModel model, double[] point) {
        return IntStream.range(0, point.length)
                .allMatch(j -> point[j] >= model.columns().get(j).lower() - 1e-9
                        && point[j] <= model.columns().get(j).upper() + 1e-9);
    }

    private static List<ReadModel.Row> constraints(ReadModel model) {
        return model.rows().stream()
                .filter(row -> !row.name().matches("def_.*|e_side_.*|e_implied_no_flow_unless_.*"))
                .toList();
    }

    @Test
    void writesEveryKindOfTermAndCutsOffNoPoint() {
        Expr a = variable("trace", Kind.CONTINUOUS, 1e-6, 9e-6).times(1e6);
        Expr b = variable("pressure", Kind.CONTINUOUS, -4e6, 5e6).over(1e6);
        Expr n = variable("count", Kind.WHOLE, 1, 6);
        Expr shared = a.times(b).plus(n);
        Expr objective = Expr.sum(List.of(
                shared.times(shared),
                shared.over(a.plus(n)),
                a.plus(n).pow(-1),
                b.pow(0.6),
                b.pow(3),
                a.pow(-2),
                a.times(300).plus(n).log(),
                b.minus(1).exp(),
                b.tanh(),
                a.min(n.times(2)),
                b.max(1),
                a.min(1e12),
                a.max(-3),
                shared.ifBelow(2, a.sqrt(), b.times(n)),
                a.ifBelow(20, n, b),
                Expr.of(7)));
        Formulation formulation = formulation(0, objective);
        ReadModel model = exported(formulation);

        assertThat(formulation.terms()).extracting(Term::kind).contains(Term.Kind.values());
        for (int trial = 0; trial < 200; trial++) {
            double[] point = somePoint(model);
            double expected = formulation.objective().at(formulation.evaluate(inSi(model, point)));
            assertThat(model.objective().applyAsDouble(point))
                    .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
            assertThat(isWithinBounds(model, point)).isTrue();
            assertThat(model.rows()).allMatch(row -> row.value().applyAsDouble(point) < 1e-9);
            int side = model.columns().stream()
                    .map(ReadModel.Column::name)
                    .filter(name -> name.startsWith("b"))
                    .mapToInt(model::column)
                    .findFirst()
                    .orElseThrow();
            point[side] = 1 - point[side];
            assertThat(model.rows())
                    .anyMatch(row ->
                            row.name().startsWith("e_side") && row.value().applyAsDouble(point) > 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"reuse-pulp-ed-ro", "reuse-refinery-ro", "hybrid-salt"})
    void writesABundledCase(String name) throws IOException {
        saltern.export(BundledCases.load(name), "capture");
        Formulation formulation = captured.get(0);
        ReadModel model = exported(formulation);
        List<ReadModel.Row> rows = constraints(model);

        assertThat(rows).hasSameSizeAs(formulation.constraints());
        for (int trial = 0; trial < 3; trial++) {
            double[] point = somePoint(model);
            double[] values = formulation.evaluate(inSi(model, point));
            double objective = formulation.objective().at(values);
            assertThat(model.objective().applyAsDouble(point)).isCloseTo(objective, within(1e-7 * Math.abs(objective)));
            for (int i = 0; i < rows.size(); i++) {
                assertSameRow(rows.get(i), point, formulation.constraints().get(i), values);
            }
        }
    }

    /** A row is scaled by a power of ten. One that a binary has switched off is zero in the formulation. */
    private static void assertSameRow(
            ReadModel.Row row, double[] point, Formulation.Constraint constraint, double[] values) {
        double written = row.value().applyAsDouble(point);
        double expected = constraint.value().at(values);
        assertThat(row.equality()).isEqualTo(constraint.equality());
        if (expected != 0 || row.equality()) {
            double factor = expected == 0 || written == 0
                    ? 1
                    : Math.pow(10, Math.rint(Math.log10(Math.abs(written / expected))));
            assertThat(written).as(row.name()).isCloseTo(factor * expected, within(1e-9 + 1e-6 * Math.abs(written)));
        }
    }

    @Test
    void aBinaryThatPassesForZeroLetsNoVastFlowThrough() {
        Expr flow = variable("flow", Kind.FLOW, 0, Double.POSITIVE_INFINITY);
        Expr built = variable("built", Kind.WHOLE, 0, 1);
        ReadModel model = exported(formulation(0, built.times(flow)));

        for (double binary : new double[] {0, 1e-7, 1}) {
            double[] point = new double[model.columns().size()];
            point[model.column("x_flow")] = 1e7;
            point[model.column("x_built")] = binary;
            model.complete(point);
            assertThat(model.rows().stream().allMatch(row -> row.value().applyAsDouble(point) < 1e-6))
                    .isEqualTo(binary != 1e-7);
        }
    }

    @Test
    void aPipeThatIsDryUnlessBuiltGetsALinearRow() {
        Expr flow = variable("flow", Kind.FLOW, 0, Double.POSITIVE_INFINITY);
        Expr built = variable("built", Kind.WHOLE, 0, 1);
        ReadModel model =
                exported(formulation(0, built.minus(flow), flow.times(Expr.ONE.minus(built)), flow.minus(30)));
        ReadModel.Row row = model.rows().get(0);

        assertThat(model.header()).doesNotContain("capped");
        assertThat(model.legend().get(0).factor()).isEqualTo(10);
        assertThat(row.value().applyAsDouble(new double[] {2, 0})).isCloseTo(2, within(1e-5));
        assertThat(row.value().applyAsDouble(new double[] {2, 1})).isCloseTo(-1, within(1e-5));
        assertThat(row.value().applyAsDouble(new double[] {0, 1})).isCloseTo(-3, within(1e-5));
    }

    @Test
    void scalesATraceThatNoBoundReveals() {
        Expr flow = variable("flow", Kind.FLOW, 0, Double.POSITIVE_INFINITY);
        Expr fed = variable("fed", Kind.FLOW, 0, Double.POSITIVE_INFINITY);
        Expr trace = variable("trace", Kind.CONTINUOUS, 0, 1);
        ReadModel model = exported(formulation(1, trace, fed.times(3e-6).minus(flow.times(trace))));

        assertThat(model.legend()).extracting(ReadModel.Scaled::factor).containsExactly(10.0, 10.0, 1e-6);
        assertThat(model.rows().get(0).value().applyAsDouble(new double[] {1, 1, 1}))
                .isCloseTo(2, within(1e-9));
        assertThat(model.header()).contains("does not limit 2 of its flows");
    }

    @Test
    void usersTextStaysText() {
        List<String> names = List.of(
                "Süd", "süd", "sud 2", "海水", "", "a\"b'<&>--]]>", "x;\n$call y %z%", "w".repeat(90), "w".repeat(91));
        Expr sum = Expr.sum(names.stream()
                .map(name -> variable(name, Kind.CONTINUOUS, 0, 2))
                .toList());
        ReadModel model = exported(formulation(0, sum), "One\r\n$exit\u0000 </description> \uD83D\uDCA7");

        assertThat(model.header())
                .contains("One $exit", "</description> \uD83D\uDCA7", "海水", "a\"b'<&>--]]>", "x; $call y %z%");
        assertThat(model.columns())
                .extracting(column -> column.name().toLowerCase(Locale.ROOT))
                .hasSameSizeAs(names)
                .doesNotHaveDuplicates()
                .contains("x_sud")
                .allMatch(name -> name.matches("[a-z]\\w{0,62}"));
    }
}
