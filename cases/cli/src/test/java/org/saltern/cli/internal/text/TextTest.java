package org.saltern.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.runner.internal.figures.Numbers;

class TextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.383154     | 0.3832
            499.99999    | 500
            1011.6       | 1,012
            123456.7     | 123,457
            -0.0         | 0
            -0.000123456 | -0.0001235
            1.5e-9       | 1.5e-9
            NaN          | n/a
            """)
    void roundsForReading(double value, String text) {
        assertThat(Numbers.of(value)).isEqualTo(text);
    }

    @Test
    void neverShowsMinusZero() {
        assertThat(Numbers.fixed(-0.001, 1)).isEqualTo("0.0");
    }

    @Test
    void alignsColumns() {
        assertThat(new TextTable("lr")
                        .row("name", "m3/d")
                        .row("sea", "5")
                        .row("x")
                        .lines("> "))
                .containsExactly("> name  m3/d", "> sea      5", "> x");
    }

    @Test
    void setsBlocksSideBySideOnlyIfTheyFit() {
        assertThat(Page.sideBySide(List.of("ab"), List.of("c", "d"))).containsExactly("ab    c", "      d");
        assertThat(Page.sideBySide(List.of("a".repeat(99)), List.of("b"))).hasSize(2);
    }

    @Test
    void wrapsTheLastColumnUnderItself() {
        assertThat(new TextTable("ll").row("key", "word ".repeat(20)).lines(""))
                .containsExactly("key  " + "word ".repeat(19).strip(), "     word");
    }
}
