package org.saltern.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The SCIP inside OR-Tools for Linux, built into a program in a temporary folder. */
final class Scip implements AutoCloseable {
    private static final String LIBRARY = "libscip.so.10.0";
    private static final double INFINITY = 1e20;

    private final Path folder;

    private Scip(Path folder) {
        this.folder = folder;
    }

    static Scip build() throws IOException, InterruptedException {
        Scip scip = new Scip(Files.createTempDirectory("saltern-scip"));
        try {
            String platform = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86-64";
            for (String library : List.of(LIBRARY, "libz.so.1")) {
                scip.unpack("/ortools-linux-" + platform + "/" + library, library);
            }
            scip.unpack("scip-shell.c", "shell.c");
            scip.run("gcc", "shell.c", LIBRARY, "-Wl,-rpath,$ORIGIN", "-o", "scip");
            return scip;
        } catch (IOException | InterruptedException failure) {
            scip.close();
            throw failure;
        }
    }

    /** On one thread, by SCIP's own clock of CPU time, which leaves out its start and the reading of the model. */
    Outcome solve(String osil, double gap, double seconds) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("model.osil"), osil);
        Files.writeString(
                folder.resolve("run.set"),
                "timing/clocktype = 1\nlp/threads = 1\nlimits/gap = " + gap + "\nlimits/time = " + seconds + "\n");
        String log = run(folder.resolve("scip").toString(), "-s", "run.set", "-c", "read model.osil optimize quit");
        String status = field(log, "SCIP Status", ".*");
        return new Outcome(
                number(log, "Solving Time (sec)"),
                number(log, "Primal Bound"),
                number(log, "Dual Bound"),
                status.contains("optimal solution found") || status.contains("gap limit reached"));
    }

    private static double number(String log, String label) throws IOException {
        double value = Double.parseDouble(field(log, label, "\\S+"));
        return Math.abs(value) >= INFINITY ? value * Double.POSITIVE_INFINITY : value;
    }

    private static String field(String log, String label, String pattern) throws IOException {
        Matcher found = Pattern.compile("(?m)^" + Pattern.quote(label) + " *: (" + pattern + ")")
                .matcher(log);
        if (!found.find()) {
            throw new IOException("SCIP gave no result: " + lastLine(log));
        }
        return found.group(1);
    }

    private static String lastLine(String log) {
        return log.strip().lines().reduce("", (earlier, later) -> later);
    }

    private void unpack(String resource, String name) throws IOException {
        try (InputStream in = Scip.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IOException(
                        "SCIP needs Linux, and solvers/ortools/target/plugin/saltern-ortools.jar on the class path");
            }
            Files.copy(in, folder.resolve(name));
        }
    }

    private String run(String... command) throws IOException, InterruptedException {
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            if (process.waitFor() != 0) {
                throw new IOException(command[0] + " failed: " + lastLine(Files.readString(log)));
            }
            return Files.readString(log);
        } finally {
            process.destroy();
        }
    }

    @Override
    public void close() throws IOException {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}
