package org.saltern.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.saltern.cli.internal.terminal.Interrupt;
import org.saltern.cli.internal.terminal.Terminal;

/** A command line run in this process, and what came of it. */
public record Invocation(int exitCode, String out, String err) {
    /** Whether a run shows these lines depends on the machine's speed. */
    private static final String PROGRESS = "(?m)^(working|.*: \\d+ %, .* solves?), [\\d,]+ s\\R";

    public static Invocation saltern(Object... words) {
        return saltern(new Interrupt(), words);
    }

    public static Invocation saltern(Interrupt interrupt, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = RootCommand.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false, interrupt),
                Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(), err.toString().replaceAll(PROGRESS, ""));
    }

    public JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
