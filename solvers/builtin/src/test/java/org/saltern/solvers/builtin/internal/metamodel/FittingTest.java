package org.saltern.solvers.builtin.internal.metamodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.expr.Expr;
import org.saltern.result.MetamodelReport;

class FittingTest {
    private static final Ports PORTS = new Ports(List.of("feed"), List.of(), List.of());

    private static Point point(double flow, double power) {
        return new Point(List.of(Expr.of(flow), Expr.of(300)), Map.of("power", Expr.of(power)));
    }

    private static UnitSamples samples() {
        UnitSamples samples = new UnitSamples(List.of());
        samples.see(PORTS, Set.of("power"));
        return samples;
    }

    /** Every fifth point is doubled. Had any of them been fitted, the line would not be exact, nor the error a half. */
    @Test
    void pointsHeldOutShapeNeitherTheFitNorTheChoiceOfForm() {
        UnitSamples samples = samples();
        for (int flow = 1; flow <= 100; flow++) {
            samples.add(point(flow, (flow % 5 == 0 ? 2 : 1) * (7.0 + 3 * flow)));
        }

        MetamodelReport report = new Fitting(samples).report("u", "t");

        assertThat(List.of(report.fitted(), report.heldOut())).containsExactly(80, 20);
        assertThat(report.inputs()).containsExactly(new MetamodelReport.Input("feed.flow", 1, 99));
        MetamodelReport.Trial used = report.outputs().get(0).used();
        assertThat(used.form()).isEqualTo("order 1");
        assertThat(used.medianError()).isCloseTo(0.5, within(1e-9));
        assertThat(used.worstError()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aRepeatedPointCountsOnce() {
        UnitSamples samples = samples();
        samples.add(point(2, 1));
        samples.add(point(2 + 1e-12, 1));

        assertThat(samples.points()).hasSize(1);
    }

    /** Tables 8 and 9 of Parra Lopez (2019) have 4 and 15 coefficients for three inputs. */
    @Test
    void theBaselinesAreThePublishedForms() {
        List<Axis> axes = IntStream.range(0, 3).mapToObj(i -> new Axis(i, 1, 2)).toList();

        assertThat(Basis.candidates(axes, 400)).extracting(Basis::size).containsExactly(4, 15, 20);
    }
}
