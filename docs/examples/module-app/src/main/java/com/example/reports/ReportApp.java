package com.example.reports;

import java.nio.file.Path;
import java.util.Optional;
import org.saltern.Saltern;
import org.saltern.result.Result;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.OutputFolder;

/** Solves the case in the file of its first argument, and writes the results into the folder of its second. */
public final class ReportApp {
    private ReportApp() {}

    public static void main(String[] args) {
        Path file = Path.of(args[0]);
        OutputFolder folder = OutputFolder.prepare(Path.of(args[1]), Optional.of(file), false);
        Result result = Saltern.create().run(CaseFiles.read(file));
        folder.save(result);
        System.out.println(result.title() + ": " + result.status().label());
    }
}
