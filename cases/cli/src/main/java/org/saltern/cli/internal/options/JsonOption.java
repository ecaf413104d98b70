package org.saltern.cli.internal.options;

import picocli.CommandLine.Option;

/** {@code --json}: output for programs. */
public final class JsonOption {
    @Option(names = "--json", order = 10, description = "Print JSON, and nothing else, on stdout.")
    private boolean json;

    public boolean isWanted() {
        return json;
    }
}
