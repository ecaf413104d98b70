package org.saltern.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Whole processes in such locales are tried by .ci/check-runtimes. */
class AsciiLocaleTest {
    private static final String[] GARBLED = {"", "flow=1 m\ufffd\ufffd/h"};

    @Test
    void takesTheArgumentsFromTheEndOfTheCommandLine() {
        assertThat(AsciiLocale.repaired(GARBLED, "java\0-jar\0x.jar\0\0flow=1 m\u00b3/h\0".getBytes(UTF_8)))
                .containsExactly("", "flow=1 m\u00b3/h");
    }

    @Test
    void leavesThemIfTheCommandLineIsAnother() {
        assertThat(AsciiLocale.repaired(GARBLED, "java\0@arguments\0".getBytes(UTF_8)))
                .isEqualTo(GARBLED);
        assertThat(AsciiLocale.repaired(GARBLED, new byte[0])).isEqualTo(GARBLED);
    }
}
