package org.saltern.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.saltern.quantity.Quantity;
import org.saltern.solve.Progress;

class ProgressLineTest {
    private static String twelveSeconds(boolean onScreen) {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Terminal terminal =
                new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), onScreen, new Interrupt());
        try (ProgressLine line = new ProgressLine(terminal, clock::get)) {
            for (int second = 1; second <= 12; second++) {
                clock.set(second * 1_000_000_000L);
                line.accept(new Progress("searching", 0.5, 1200, Optional.of(Quantity.of(0.38315, "USD/m3"))));
            }
        }
        return err.toString();
    }

    @Test
    void aLogGetsAPlainLineAtOnceAndThenEveryFiveSeconds() {
        assertThat(twelveSeconds(false).lines())
                .containsExactly(
                        "searching: 50 %, best 0.3832 USD/m3, 1,200 solves, 1 s",
                        "searching: 50 %, best 0.3832 USD/m3, 1,200 solves, 5 s",
                        "searching: 50 %, best 0.3832 USD/m3, 1,200 solves, 10 s");
    }

    @Test
    void aSolverThatSaysNothingStillGetsALine() {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Terminal terminal =
                new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), false, new Interrupt());
        try (ProgressLine line = new ProgressLine(terminal, clock::get)) {
            clock.set(1_000_000_000L);
            line.tick();
        }

        assertThat(err.toString().lines()).containsExactly("working, 1 s");
    }

    @Test
    void aScreenGetsOneLineThatIsWipedAtTheEnd() {
        assertThat(twelveSeconds(true)).doesNotContain("\n").contains("12 s").endsWith("   \r");
    }
}
