package org.saltern.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.saltern.PluginException;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what went wrong, and gives the exit code for it. */
record Failures(PrintWriter err, BooleanSupplier debug) {
    int usage(ParameterException misuse) {
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        err.println(command.qualifiedName() + ": " + cause(misuse, command));
        err.println("See '" + command.qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private static String cause(ParameterException misuse, CommandSpec command) {
        if (!(misuse instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return String.valueOf(misuse.getMessage());
        }
        String word = unmatched.getUnmatched().get(0);
        if (word.startsWith("-")) {
            List<String> options = command.options().stream()
                    .map(option -> option.longestName())
                    .toList();
            return Spelling.unknown("option", word.replaceFirst("=.*", ""), options);
        }
        if (!command.subcommands().isEmpty()) {
            return Spelling.unknown("command", word, command.subcommands().keySet());
        }
        return "unexpected argument '" + word + "'; "
                + (word.contains("=") ? "put --set before each NAME=VALUE" : "a value with spaces needs quotes");
    }

    int report(Throwable failure) {
        if (failure instanceof InvalidInputException invalid) {
            invalid.faults().stream().map(Failures::oneLine).distinct().forEach(err::println);
            if (debug.getAsBoolean() && invalid.getCause() != null) {
                invalid.getCause().printStackTrace(err);
            }
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("saltern: out of memory; allow more, as with SALTERN_OPTS=-Xmx4g");
        } else if (failure instanceof PluginException) {
            err.println("saltern: " + failure.getMessage() + "; --debug shows more");
        } else {
            String what = failure.toString().lines().findFirst().orElse("");
            err.println("saltern: internal fault, not caused by your input: " + what + " (--debug shows where)");
        }
        if (debug.getAsBoolean()) {
            failure.printStackTrace(err);
        }
        return ExitCode.OUR_FAULT;
    }

    /** A fault quotes the user's text, which may hold line breaks or terminal codes. */
    private static String oneLine(Fault fault) {
        return fault.toString().replace("\n", "\\n").replace("\t", "\\t").replaceAll("\\p{Cntrl}", "?");
    }

    /** A script must not take a truncated result for a whole one. */
    int lostOutput() {
        err.println("saltern: the output could not be written in full");
        return ExitCode.OUR_FAULT;
    }
}
