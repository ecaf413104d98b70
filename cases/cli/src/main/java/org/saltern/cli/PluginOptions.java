package org.saltern.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.saltern.Saltern;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import picocli.CommandLine.Option;

/** {@code --plugins}: where to find more units, cost models and solvers. */
public final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 50,
            description = "Also load the plugins in this folder's jars. Repeatable.")
    private List<Path> folders = new ArrayList<>();

    /** Finds the plugins and wires them, which takes long enough to be done once, and only when needed. */
    public Saltern createSaltern() {
        if (folders.isEmpty()) {
            return Saltern.create();
        }
        URL[] jars = jars().stream().map(PluginOptions::address).toArray(URL[]::new);
        // Never closed: plugins load their classes for as long as the command runs.
        return Saltern.create(new URLClassLoader(jars, Saltern.class.getClassLoader()));
    }

    List<Path> jars() {
        return folders.stream().flatMap(folder -> jarsIn(folder).stream()).toList();
    }

    private static List<Path> jarsIn(Path folder) {
        Origin origin = Origin.of("--plugins " + folder);
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(
                    origin, Files.exists(folder) ? "this is a file; name the folder that holds it" : "no such folder");
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> jars = files.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
            if (jars.isEmpty()) {
                throw new InvalidInputException(origin, "the folder holds no .jar file");
            }
            return jars;
        } catch (IOException failure) {
            throw new InvalidInputException(origin, "the folder cannot be read");
        }
    }

    /** Opens the jar first, because a class loader skips a broken one without a word. */
    private static URL address(Path jar) {
        try {
            new JarFile(jar.toFile()).close();
            return jar.toUri().toURL();
        } catch (IOException failure) {
            throw new InvalidInputException(
                    Origin.of(jar.toString()), "cannot be read as a jar: " + failure.getMessage());
        }
    }
}
