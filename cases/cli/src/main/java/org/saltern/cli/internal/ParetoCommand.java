package org.saltern.cli.internal;

import java.util.List;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.runner.study.Pareto;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code saltern pareto}. */
@Command(name = "pareto", description = "Trade the cost against energy, intake or discharge.")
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
        return Pareto.of(input, choice("--against", against, Pareto.Total.values()), points)
                .withVariations(variations(varied))
                .run(saltern, options);
    }
}
