package org.saltern.cli.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code saltern sample}. */
@Command(
        name = "sample",
        description = {
            "Run a case at values drawn from the distributions under its key 'uncertain'.",
            "--vary adds one: FROM:TO is uniform, and a list is a choice."
        })
final class SampleCommand extends StudyCommand {
    private static final int FIXED_SAMPLES = 1000;
    private static final int OPTIMISED_SAMPLES = 50;

    @Option(
            names = {"-n", "--samples"},
            paramLabel = "N",
            order = 3,
            description = "How many points. Default: 1000, or 50 if each is optimised.")
    private @Nullable Integer samples;

    @Option(
            names = "--design",
            paramLabel = "HOW",
            order = 4,
            description = "fixed (the default): one plant meets all draws. optimised: each gets its own.")
    private String design = "fixed";

    @Option(
            names = "--sampling",
            paramLabel = "HOW",
            order = 5,
            description = "latin-hypercube (the default) or monte-carlo.")
    private String sampling = "latin-hypercube";

    @Override
    StudyResult run(Saltern saltern, Case input, List<Vary> varied, StudyOptions options) {
        Sample.Design which = choice("--design", design.replace("optimized", "optimised"), Sample.Design.values());
        Value.Table uncertain =
                input.document().get("uncertain").orElse(null) instanceof Value.Table given ? given : Value.table();
        for (Vary vary : varied) {
            uncertain = uncertain.with(vary.name(), distribution(vary));
        }
        int count =
                Objects.requireNonNullElse(samples, which == Sample.Design.FIXED ? FIXED_SAMPLES : OPTIMISED_SAMPLES);
        return Sample.of(new Case(input.document().with("uncertain", uncertain)), count)
                .withDesign(which)
                .withSampling(choice("--sampling", sampling, Sample.Sampling.values()))
                .run(saltern, options);
    }

    private static Value distribution(Vary vary) {
        Value value = CaseFiles.parseValue(vary.text().startsWith("{") ? "[" + vary.text() + "]" : "[]", vary.origin());
        if (value instanceof Value.Items list && list.items().size() == 1) {
            return list.items().get(0);
        }
        String[] ends = vary.text().split(":", -1);
        Value.Table keys;
        if (ends.length == 2 && vary.text().matches("[-+.\\d][^,]*")) {
            Value min = new Value.Scalar(ends[0], vary.origin());
            keys = Value.table("type", "uniform", "min", min, "max", new Value.Scalar(ends[1], vary.origin()));
        } else {
            keys = Value.table("type", "choice", "values", vary.variation().values());
        }
        return new Value.Table(keys.entries(), vary.origin());
    }
}
