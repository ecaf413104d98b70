package org.saltern.runner.internal.study.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.result.Result;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.internal.yaml.YamlReader;
import org.saltern.runner.study.StudyStoppedException;
import org.saltern.solve.RunOptions;

/**
 * The best design at the case's own values, as a case that the uncertain names can still change.
 *
 * @param searched false if the case had nothing to decide, and so is its own design
 */
public record FixedDesign(Case input, boolean searched) {
    private static final String DATABASE = "chemistry.database";

    /**
     * Finds the design, unless an earlier run has.
     *
     * @param kept gives the stored design, or stores what the supplier finds
     */
    public static FixedDesign of(
            Saltern saltern,
            Case input,
            List<Uncertainty> uncertain,
            NamedFiles files,
            Function<Supplier<String>, String> kept,
            RunOptions options) {

        Case frozen = files.frozen(input);
        if (saltern.check(frozen).decisions().isEmpty()) {
            return new FixedDesign(input, false);
        }
        String yaml = kept.apply(() -> {
            Case found = search(saltern, frozen, options);
            return CaseFiles.toYaml(Values.at(found, DATABASE)
                    .map(copy -> found.with(DATABASE, files.original(Values.text(copy))))
                    .orElse(found));
        });
        Case design = new Case((Value.Table) YamlReader.read(yaml, (line, column) -> Origin.CODE));
        List<String> names = uncertain.stream().map(Uncertainty::name).toList();
        return new FixedDesign(withFilesOf(input, names, design), true);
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

    /**
     * A design has each analysis written out, which would cut it off from a name that chooses the file or the way to read
     * it. And it names the database where that lay when the design was found.
     */
    private static Case withFilesOf(Case input, List<String> names, Case design) {
        Case restored = design;
        if (Values.at(input, "sources").orElse(null) instanceof Value.Table sources) {
            for (Value.Entry source : sources.entries()) {
                String path = "sources." + source.key();
                if (Values.referent(input, source.value()) instanceof Value.Table keys
                        && Values.at(design, path).isPresent()
                        && isWaterSampled(input, path, keys, names)) {
                    restored = withKey(input, withKey(input, restored, path, keys, "water"), path, keys, "analysis");
                }
            }
        }
        return Values.at(input, "chemistry").orElse(null) instanceof Value.Table chemistry
                ? withKey(input, restored, "chemistry", chemistry, "database")
                : restored;
    }

    private static boolean isWaterSampled(Case input, String path, Value.Table keys, List<String> names) {
        return keys.get("water").map(water -> Values.referent(input, water)).orElse(null) instanceof Value.Scalar
                && Stream.of("water", "analysis")
                        .anyMatch(key -> names.stream().anyMatch(name -> name.startsWith(path + "." + key))
                                || keys.get(key).stream()
                                        .flatMap(value -> parametersIn(input, value).stream())
                                        .anyMatch(names::contains));
    }

    /** With a key as the case has it, and the parameters that it needs. */
    private static Case withKey(Case input, Case design, String path, Value.Table keys, String key) {
        Value value = keys.get(key).orElse(null);
        if (value == null) {
            return design;
        }
        Case restored = design;
        for (String name : parametersIn(input, value)) {
            Value.Table parameters = restored.parameters()
                    .with(name, input.parameters().get(name).orElseThrow());
            restored = new Case(restored.document().with("parameters", parameters));
        }
        return restored.with(path + "." + key, value);
    }

    /** Those that a value refers to, directly or through others. */
    private static Set<String> parametersIn(Case input, Value value) {
        Set<String> names = new LinkedHashSet<>();
        Deque<Value> open = new ArrayDeque<>(List.of(value));
        while (!open.isEmpty()) {
            Value next = open.pop();
            if (next instanceof Value.Table table) {
                table.entries().forEach(entry -> open.add(entry.value()));
            } else if (next instanceof Value.Scalar one && one.text().startsWith("$")) {
                String name = one.text().substring(1);
                input.parameters().get(name).filter(found -> names.add(name)).ifPresent(open::add);
            }
        }
        return names;
    }

    /** Whether the design depends on a name. It does not on one that sets only a range, or a unit that was left out. */
    public boolean follows(Uncertainty one) {
        try {
            return !searched || input.with(one.name(), one.quantile().apply(0.5)) != null;
        } catch (InvalidInputException leadsNowhere) {
            return false;
        }
    }
}
