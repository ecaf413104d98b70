package org.saltern.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.quantity.Quantity;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.StudyResult;
import org.saltern.runner.study.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code saltern sweep}. */
@Command(name = "sweep", description = "Run a case at every combination of the --vary values.")
final class SweepCommand extends StudyCommand {
    @Option(
            names = "--break-even",
            paramLabel = "COST",
            order = 3,
            description = "Mark where the objective crosses this level. A bare number has its unit.")
    private @Nullable String breakEven;

    @Override
    StudyResult run(Saltern saltern, Case input, List<Vary> varied, StudyOptions options) {
        if (varied.isEmpty()) {
            throw new InvalidInputException(
                    Origin.of("saltern sweep"), "nothing is varied; add --vary NAME=1,2,5 or NAME=FROM:TO:COUNT");
        }
        Sweep sweep = Sweep.of(input, variations(varied));
        return (breakEven == null ? sweep : sweep.withBreakEven(level(breakEven))).run(saltern, options);
    }

    private static Quantity level(String text) {
        try {
            return Quantity.parse(text);
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInputException(Origin.of("--break-even"), String.valueOf(malformed.getMessage()));
        }
    }
}
