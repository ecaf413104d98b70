package org.saltern.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.input.Case;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.result.Result;
import org.saltern.runner.internal.files.Checksums;
import org.saltern.runner.internal.files.FileFailures;
import org.saltern.runner.internal.files.OutputFile;

/** The folder that receives a run's files. It replaces an earlier result, but nothing that a user wrote or edited. */
public final class OutputFolder {
    /** What became of a file. */
    public enum Change {
        CREATED,
        REPLACED,
        /** It belonged to an earlier result, and this one has nothing to put in its place. */
        REMOVED
    }

    /** A file that saving touched. */
    public record Saved(Path file, Change change) {}

    private static final String RESULT = "result.json";
    private static final String DESIGN = "design.yaml";
    private static final String REPORT = "report.html";
    private static final String STREAMS = "streams.csv";
    private static final String COSTS = "costs.csv";
    private static final String WORKBOOK = "result.xlsx";
    private static final List<String> NAMES = List.of(RESULT, DESIGN, REPORT, STREAMS, COSTS, WORKBOOK);

    private final Path folder;
    private final Optional<Path> caseFile;
    private final boolean force;

    private OutputFolder(Path folder, Optional<Path> caseFile, boolean force) {
        this.folder = folder;
        this.caseFile = caseFile;
        this.force = force;
    }

    /**
     * Makes the folder and tries it, so that a long solve does not end with nowhere to go.
     *
     * @param caseFile the case being run, which is not overwritten even if it is an earlier design
     * @param force whether to overwrite any file all the same
     * @throws InvalidInputException if the folder cannot be written, or a file in it would be lost
     */
    public static OutputFolder prepare(Path folder, Optional<Path> caseFile, boolean force) {
        OutputFolder output = new OutputFolder(folder, caseFile, force);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            output.refuseToLoseFiles(new Checksums(folder));
            Files.delete(Files.createFile(folder.resolve(".saltern-probe-" + System.nanoTime())));
        } catch (IOException failure) {
            throw FileFailures.unwritable(folder, failure);
        }
        return output;
    }

    /**
     * Writes {@code result.json}, the files of {@link RunReport}, and {@code design.yaml} if the result has a design.
     *
     * @throws InvalidInputException if the folder has changed so that {@link #prepare} would now refuse it
     */
    public List<Saved> save(Result result) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        contents.put(RESULT, ResultJson.of(result).getBytes(UTF_8));
        result.design()
                .ifPresent(design ->
                        contents.put(DESIGN, designText(result, design).getBytes(UTF_8)));
        contents.put(REPORT, RunReport.html(result).getBytes(UTF_8));
        contents.put(STREAMS, RunReport.streamsCsv(result).getBytes(UTF_8));
        contents.put(COSTS, RunReport.costsCsv(result).getBytes(UTF_8));
        contents.put(WORKBOOK, RunReport.workbook(result));
        try {
            Checksums checksums = new Checksums(folder);
            refuseToLoseFiles(checksums);
            checksums.expect(contents);
            List<Saved> saved = new ArrayList<>();
            for (String name : NAMES) {
                Path file = folder.resolve(name);
                byte[] content = contents.get(name);
                if (content != null) {
                    saved.add(new Saved(file, Files.exists(file) ? Change.REPLACED : Change.CREATED));
                    OutputFile.replace(file, content);
                } else if (checksums.vouchFor(name) && !isCase(file)) {
                    Files.delete(file);
                    saved.add(new Saved(file, Change.REMOVED));
                }
            }
            return saved;
        } catch (IOException failure) {
            throw FileFailures.unwritable(folder, failure);
        }
    }

    private static String designText(Result result, Case design) {
        return "# Written by Saltern: the case with every decision fixed. `saltern run` on this file simulates it.\n"
                + (result.status().meetsLimits() ? "" : "# This design breaks limits; result.json names them.\n")
                + CaseFiles.toYaml(design);
    }

    private void refuseToLoseFiles(Checksums checksums) throws IOException {
        if (!force && Files.exists(folder.resolve(OutputFile.STUDY_MANIFEST))) {
            throw FileFailures.at(folder, "this folder holds a study; choose another output folder");
        }
        List<Fault> faults = new ArrayList<>();
        for (String name : NAMES) {
            Path file = folder.resolve(name);
            Origin origin = Origin.of(file.toString());
            if (Files.isDirectory(file)) {
                faults.add(new Fault(origin, "a folder has the name of an output file; choose another output folder"));
            } else if (!force
                    && Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && (isCase(file) || !checksums.vouchFor(name))) {
                String loss =
                        isCase(file) ? "this is the case being run" : "this file was edited, or is not from Saltern";
                faults.add(new Fault(origin, loss + "; choose another output folder, or overwrite it with --force"));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    private boolean isCase(Path file) throws IOException {
        return caseFile.isPresent()
                && Files.exists(file)
                && Files.exists(caseFile.get())
                && Files.isSameFile(file, caseFile.get());
    }
}
