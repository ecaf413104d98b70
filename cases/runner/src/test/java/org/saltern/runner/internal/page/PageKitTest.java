package org.saltern.runner.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageKitTest {
    @Test
    void escapesTextAndAttributes() {
        assertThat(Markup.of("p", "<b>&").attr("title", "\"'").toString())
                .isEqualTo("<p title=\"&quot;&#39;\">&lt;b&gt;&amp;</p>\n");
        assertThatIllegalArgumentException().isThrownBy(() -> Markup.of("p onclick"));
    }

    @Test
    void guardsTextThatASpreadsheetWouldRunButNotNumbers() {
        assertThat(Csv.line(List.of("=1+1", " @a", "-b", "a,\"b\"", "x;=1", -1.5, Double.NaN)))
                .isEqualTo("'=1+1,' @a,'-b,\"a,\"\"b\"\"\",\"x;=1\",-1.5,\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.3    | 9.7    | 0 2 4 6 8 10
            -0.11  | 0.32   | -0.2 -0.1 0 0.1 0.2 0.3 0.4
            1.75e6 | 1.95e6 | 1.75M 1.80M 1.85M 1.90M 1.95M
            0      | 0      | -1.0 -0.5 0 0.5 1.0
            NaN    | NaN    | 0 0.2 0.4 0.6 0.8 1.0
            """)
    void putsTicksOnRoundNumbers(double low, double high, String labels) {
        Axis axis = Axis.covering(DoubleStream.of(low, high), 5);

        assertThat(axis.ticks().stream().map(axis::label)).containsExactly(labels.split(" "));
    }

    @Test
    void leavesAGapAtAPointWithNoValue() {
        List<LineChart.Point> points =
                List.of(new LineChart.Point(0, 1), new LineChart.Point(1, Double.NaN), new LineChart.Point(2, 3));

        String svg =
                new LineChart("x", "y").line("", points).draw(300, 200).svg().toString();

        assertThat(svg).containsPattern(" d=\"M[^L\"]*M[^L\"]*\"").doesNotContain("NaN");
    }

    @Test
    void shortensANameInTheMiddle() {
        String shown = Svg.fit("cooling tower blowdown of the northern plant 12", 120);

        assertThat(shown).startsWith("cooling").contains("…").endsWith("12");
        assertThat(Svg.width(shown)).isLessThanOrEqualTo(120);
    }
}
