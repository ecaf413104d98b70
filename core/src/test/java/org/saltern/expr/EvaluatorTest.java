package org.saltern.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.fixture.Plants.assertClose;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inner solvers and edge cases, against closed forms. */
class EvaluatorTest {
    private static final Unknown UP_TO_TEN = new Unknown(Expr.ZERO, Expr.of(10), Expr.ONE);

    private final Graph graph = new Graph();
    private final Expr p = graph.variable();
    private final Expr x = graph.variable();
    private final Expr y = graph.variable();

    private Evaluator evaluator(Expr output) {
        return graph.compile(List.of(p), List.of(output)).evaluator();
    }

    private static void assertAt(Evaluator at, double input, double value, double slope) {
        assertThat(at.evaluate(new double[] {input})).isTrue();
        double[] gradient = new double[1];
        at.gradient(0, gradient);
        assertClose(at.output(0), value);
        assertThat(gradient[0]).isCloseTo(slope, within(1e-6 * Math.abs(slope)));
    }

    private static void assertFails(Evaluator at, double input, String reason) {
        assertThat(at.evaluate(new double[] {input})).isFalse();
        assertThat(at.failure()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void findsTheRootOfARisingOrFallingResidualAndRecoversFromHavingNone(double sign) {
        graph.defineRoot(x, UP_TO_TEN, x.pow(3).minus(p).times(sign), "no root");
        Evaluator at = evaluator(x);
        assertAt(at, 8, 2, 1.0 / 12);
        assertFails(at, 2000, "no root");
        assertAt(at, 729, 9, 1.0 / 243);
    }

    @Test
    void findsARootThatHasNoUpperBound() {
        graph.defineRoot(
                x,
                new Unknown(Expr.ZERO, Expr.of(Double.POSITIVE_INFINITY), Expr.ONE),
                x.sqrt().negate().plus(p),
                "none");
        assertAt(evaluator(x), 30, 900, 60);
    }

    @Test
    void nestsRoots() {
        graph.defineRoot(y, UP_TO_TEN, y.times(y).minus(x), "inner");
        graph.defineRoot(x, UP_TO_TEN, x.times(y).minus(p), "outer");
        assertAt(evaluator(x), 8, 4, 1.0 / 3);
    }

    @Test
    void solvesASystem() {
        graph.defineSystem(
                List.of(x, y),
                List.of(UP_TO_TEN, UP_TO_TEN),
                List.of(x.times(y).minus(p), y.minus(x.times(2))),
                "none");
        Evaluator at = evaluator(x.plus(y));
        assertAt(at, 18, 9, 0.25);
        assertFails(at, 1000, "none");
    }

    @Test
    void convergesALoopOnlyWhereItHasASteadyState() {
        graph.defineLoop(
                List.of(x, y), List.of(Expr.ONE, Expr.ONE), List.of(y.times(p).plus(1), x), "builds up");
        Evaluator at = evaluator(y);
        assertAt(at, 0.99, 100, 1e4);
        assertFails(at, 1, "builds up");
        assertFails(at, 1.5, "builds up");
        assertAt(at, 0.5, 2, 4);
    }

    @Test
    void differencesACallEvenAtTheEdgeOfItsRange() {
        List<Expr> outputs = graph.call(
                (in, out) -> {
                    out[0] = in[0] * in[1];
                    out[1] = in[1];
                    return in[0] > 3 ? Optional.of("too high") : Optional.empty();
                },
                List.of(p, p.times(2)),
                2);
        Evaluator at = evaluator(Expr.sum(outputs));
        assertAt(at, 2, 12, 10);
        assertAt(at, 3, 24, 14);
        assertFails(at, 4, "too high");
    }

    @Test
    void anOutputThatIsNotFiniteFailsTheEvaluation() {
        assertThat(evaluator(p.log()).evaluate(new double[] {-1})).isFalse();
        assertThat(evaluator(p.over(Expr.ZERO)).evaluate(new double[] {1})).isFalse();
        assertThat(evaluator(Expr.of(-1).sqrt()).evaluate(new double[] {1})).isFalse();
    }

    @Test
    void aBranchNotTakenDoesNoHarm() {
        assertAt(evaluator(p.ifBelow(0, p.times(3), p.sqrt())), -1, -3, 3);
    }

    @Test
    void tiltsAPlateauOnRequest() {
        Evaluator at = evaluator(p.positivePart());
        assertAt(at, -2, 0, 0);
        assertThat(at.reachedPlateau()).isTrue();
        at.tiltPlateaus(true);
        assertAt(at, -2, -2, 1);
    }

    @Test
    void keepsALongChainWhileTheGraphGrows() {
        Expr sum = Expr.sum(5000, i -> p.plus(i).times(p));
        assertAt(evaluator(sum), 1, 5000 * 5001 / 2.0, 2 * 5000 + 4999 * 5000 / 2.0);
    }

    @Test
    void refusesForeignAndUndeclaredVariables() {
        assertThatIllegalArgumentException().isThrownBy(() -> p.plus(new Graph().variable()));
        assertThatIllegalArgumentException().isThrownBy(() -> evaluator(x));
    }
}
