package org.saltern.runner.internal.study;

import java.util.List;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.result.Result;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.internal.YamlReader;
import org.saltern.runner.study.StudyStoppedException;
import org.saltern.solve.RunOptions;

/**
 * The best design at the case's own values, as a case that the uncertain names can still change.
 *
 * @param followed the names that it depends on; the others set only ranges, or units that were left out
 */
public record FixedDesign(Case input, List<String> followed) {
    /** The design is kept in the folder, so a resumed study need not search again. */
    public static FixedDesign of(
            Saltern saltern, Case input, List<Uncertainty> uncertain, StudyFolder folder, RunOptions options) {
        List<String> names = uncertain.stream().map(one -> one.varied().name()).toList();
        if (saltern.check(input).decisions().isEmpty()) {
            return new FixedDesign(input, names);
        }
        String yaml = folder.kept(StudyFolder.DESIGN, () -> CaseFiles.toYaml(search(saltern, input, options)));
        Case design = withWatersOf(
                input, names, new Case((Value.Table) YamlReader.read(yaml, (line, column) -> Origin.CODE)));
        return new FixedDesign(
                design,
                uncertain.stream()
                        .filter(one -> follows(design, one))
                        .map(one -> one.varied().name())
                        .toList());
    }

    private static Case search(Saltern saltern, Case input, RunOptions options) {
        Result result = saltern.run(input, options);
        if (options.cancellation().getAsBoolean()) {
            throw new StudyStoppedException("stopped before the design was found");
        }
        if (!result.status().meetsLimits()) {
            throw new InvalidInputException(
                    input.document().origin(),
                    "there is no design to hold fixed, since none meets the limits at the case's own values: "
                            + Rows.of(0, result).text("reason"));
        }
        return result.design().orElseThrow();
    }

    /** A design has each analysis file written out, which would cut it off from a parameter that chooses the file. */
    private static Case withWatersOf(Case input, List<String> names, Case design) {
        Case restored = design;
        if (Values.at(input, "sources").orElse(null) instanceof Value.Table sources) {
            for (Value.Entry source : sources.entries()) {
                for (String name : names) {
                    if (source.value() instanceof Value.Table keys
                            && keys.get("water").map(Values::text).orElse("").equals("$" + name)) {
                        restored = new Case(restored.document()
                                        .with(
                                                "parameters",
                                                restored.parameters()
                                                        .with(
                                                                name,
                                                                input.parameters()
                                                                        .get(name)
                                                                        .orElseThrow())))
                                .with("sources." + source.key() + ".water", "$" + name);
                    }
                }
            }
        }
        return restored;
    }

    private static boolean follows(Case design, Uncertainty one) {
        try {
            return design.with(one.varied().name(), one.quantile().apply(0.5)) != null;
        } catch (InvalidInputException leadsNowhere) {
            return false;
        }
    }
}
