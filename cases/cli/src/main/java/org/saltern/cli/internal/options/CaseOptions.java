package org.saltern.cli.internal.options;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.library.BundledCases;
import org.saltern.runner.CaseFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code CASE} and {@code --set}: which case a command works on. */
public final class CaseOptions {
    @Parameters(
            index = "0",
            paramLabel = "CASE",
            completionCandidates = CaseOptions.CaseNames.class,
            description = "A case file, or the name of a bundled case.")
    private String name = "";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 1,
            description = "Change a parameter, or any dotted path. A bare number keeps the declared unit. Repeatable.")
    private List<String> changes = new ArrayList<>();

    /** The case's file; empty for a bundled case. A file wins over a bundled case of its name, but a folder does not. */
    public Optional<Path> file() {
        Path path = path();
        boolean bundled = BundledCases.names().contains(name) && !Files.isRegularFile(path);
        return bundled ? Optional.empty() : Optional.of(path);
    }

    /**
     * The case with every {@code --set} applied.
     *
     * @throws InvalidInputException with the faults of all {@code --set} options, and with them those of the case
     */
    public Case load(Saltern saltern) {
        Case input = file().map(this::read).orElseGet(() -> BundledCases.load(name));
        List<Fault> faults = new ArrayList<>();
        for (String change : changes) {
            try {
                input = apply(change, input);
            } catch (InvalidInputException invalid) {
                faults.addAll(invalid.faults());
            }
        }
        if (faults.isEmpty()) {
            return input;
        }
        try {
            saltern.check(input);
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
        }
        throw new InvalidInputException(faults);
    }

    private static Case apply(String change, Case input) {
        int equals = change.indexOf('=');
        String target = (equals < 0 ? change : change.substring(0, equals)).strip();
        Origin origin = Origin.of(("--set " + target).strip());
        if (equals < 0 || target.isEmpty()) {
            throw new InvalidInputException(origin, "write NAME=VALUE, with no spaces around the '='");
        }
        String value = change.substring(equals + 1);
        if (value.isBlank()) {
            throw new InvalidInputException(
                    origin, "no value follows the '='; to take a value away, write " + target + "=none");
        }
        return input.with(target, CaseFiles.parseValue(value, origin));
    }

    private Path path() {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new InvalidInputException(Origin.of(name), "not a valid file name: " + invalid.getReason());
        }
    }

    private Case read(Path file) {
        if (Files.notExists(file)) {
            throw new InvalidInputException(Origin.of(name), "no such file or bundled case; " + advice(file));
        }
        return CaseFiles.read(file);
    }

    private String advice(Path missing) {
        List<String> candidates = new ArrayList<>();
        String[] neighbours =
                missing.toAbsolutePath().resolveSibling("").toFile().list();
        if (neighbours != null) {
            Arrays.stream(neighbours)
                    .filter(file -> file.matches("(?i).*\\.(ya?ml|json)"))
                    .sorted()
                    .forEach(candidates::add);
        }
        String typed = String.valueOf(missing.getFileName());
        return Spelling.closest(typed, candidates)
                .or(() -> Spelling.closest(typed + ".yaml", candidates))
                .map(file -> missing.resolveSibling(file).toString())
                .or(() -> Spelling.closest(name.replaceFirst("\\.ya?ml$", ""), BundledCases.names()))
                .map(near -> "did you mean '" + near + "'?")
                .orElse("'saltern cases' lists the bundled ones");
    }

    /** The shell offers file names where none of these fits. */
    public static final class CaseNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BundledCases.names().iterator();
        }
    }
}
