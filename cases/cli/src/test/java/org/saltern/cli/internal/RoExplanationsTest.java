package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An RO plant that cannot work is explained in the engineer's words. */
class RoExplanationsTest {

    private static String summaryOfFailure(String... changes) {
        Stream<String> options = Stream.of(changes).flatMap(change -> Stream.of("--set", change));
        Invocation run =
                saltern(Stream.concat(Stream.of("run", "ro-1-stage"), options).toArray());

        assertThat(run.exitCode()).as(run.err()).isEqualTo(3);
        assertThat(run.out() + run.err()).doesNotContain("NaN", "Infinity", "no solution");
        return run.out().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            feed_flow=166    | 25 | 97   | stage1 pressure (must exceed the feed's osmotic pressure) is 25 bar
            product_flow=100 | 25 | 97   | stage1 pressure (must exceed the feed's osmotic pressure) is 25 bar
            feed_flow=166    | 79 | 1    | stage1 vessel flow is 166 kg/s, 161 kg/s above its limit of 5 kg/s
            feed_flow=166    | 79 | 1000 | stage1 vessel flow is 0.166 kg/s, 0.834 kg/s below its limit of 1 kg/s
            product_flow=100 | 79 | 5    | stage1 vessel flow is
            """)
    void aFixedDesign(String size, int bar, int vessels, String explanation) {
        String summary = summaryOfFailure(
                size,
                "units.stage1.pressure=" + bar,
                "units.stage1.vessels=" + vessels,
                "units.stage1.elements=8",
                "connections.stage1.brine=[outfall]",
                "constraints=none");

        assertThat(summary).contains(explanation);
    }

    @ParameterizedTest
    @CsvSource({
        "product_flow=100, max_pressure=25, osmotic pressure",
        "feed_flow=166, units.stage1.vessels=5, vessel flow"
    })
    void aSearch(String size, String change, String words) {
        assertThat(summaryOfFailure(size, change)).containsPattern("Broken limits.*" + words + ".*Objective");
    }
}
