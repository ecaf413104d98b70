package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class FailuresTest {
    private static String reported(boolean debug) {
        StringWriter err = new StringWriter();
        int exitCode =
                new Failures(new PrintWriter(err), () -> debug).report(new IllegalStateException("no pivot\nat all"));
        assertThat(exitCode).isEqualTo(1);
        return err.toString();
    }

    @Test
    void ourOwnFaultIsOneLineUnlessDebugging() {
        assertThat(reported(false)).hasLineCount(1).contains("no pivot", "--debug");
        assertThat(reported(true)).contains("\tat ");
    }
}
