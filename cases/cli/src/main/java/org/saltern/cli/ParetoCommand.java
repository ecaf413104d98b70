package org.saltern.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.runner.study.Pareto;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code saltern pareto}. */
@Command(
        name = "pareto",
        sortOptions = false,
        sortSynopsis = false,
        description = "Trade the cost against energy, intake or discharge.")
final class ParetoCommand extends StudyCommand {
    @Option(
            names = "--against",
            paramLabel = "TOTAL",
            order = 3,
            description = "energy (the default), intake or discharge.")
    private String against = "energy";

    @Option(names = "--points", paramLabel = "N", order = 4, description = "Points of each front. Default: 8.")
    private int points = 8;

    @Override
    StudyResult run(Saltern saltern, Case input, List<Vary> varied, StudyOptions options) {
        List<String> labels =
                Arrays.stream(Pareto.Total.values()).map(Pareto.Total::label).toList();
        if (!labels.contains(against)) {
            throw new InvalidInputException(Origin.of("--against"), Spelling.unknown("total", against, labels));
        }
        return new Pareto(
                        input,
                        Pareto.Total.valueOf(against.toUpperCase(Locale.ROOT)),
                        points,
                        varied.stream().map(Vary::variation).toList())
                .run(saltern, options);
    }
}
