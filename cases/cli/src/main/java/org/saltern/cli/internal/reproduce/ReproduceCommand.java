package org.saltern.cli.internal.reproduce;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.saltern.Saltern;
import org.saltern.cli.internal.options.JsonOption;
import org.saltern.cli.internal.options.SolveOptions;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.ProgressLine;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.cli.internal.terminal.Terminal;
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code saltern reproduce}. */
@Command(
        name = "reproduce",
        description = {
            "Solve the published cases, and print published beside computed values.",
            "Misfits are shown, and do not change the exit code. A time limit applies to each solve."
        })
public final class ReproduceCommand extends Subcommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "CASE",
            description = "Only the publication behind this bundled case. Default: all.")
    private @Nullable String caseName;

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private SolveOptions solving = new SolveOptions();

    @Override
    public Integer call() {
        Terminal terminal = terminal();
        List<Publication> publications = caseName == null ? Publications.all() : Publications.using(caseName);
        Saltern saltern = Saltern.create();
        RunOptions options = solving.toRunOptions();

        Reproduction reproduction;
        try (ProgressLine line = new ProgressLine(terminal)) {
            reproduction = Reproduction.of(
                    publications,
                    (input, position, count) -> saltern.run(
                            input, options.withProgress(step -> line.accept(overall(step, position, count)))));
        }
        terminal.out().print(json.isWanted() ? ReproductionJson.of(reproduction) : ReproductionText.of(reproduction));
        return reproduction.count(Comparison.Verdict.NO_DESIGN) == 0 ? ExitCode.OK : ExitCode.NO_DESIGN;
    }

    private static Progress overall(Progress step, int position, int count) {
        return new Progress(
                "case " + position + " of " + count,
                (position - 1 + step.fraction()) / count,
                step.localSolves(),
                step.best());
    }
}
