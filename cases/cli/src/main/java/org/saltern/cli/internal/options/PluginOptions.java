package org.saltern.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.saltern.Saltern;
import picocli.CommandLine.Option;

/** {@code --plugins}: where to find more units, cost models and solvers. */
public final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            order = 50,
            description = "Also load the plugins in this jar, or in this folder's jars. Repeatable.")
    private List<Path> paths = new ArrayList<>();

    /** Finds the plugins and wires them, which takes long enough to be done once, and only when needed. */
    public Saltern createSaltern() {
        return paths.isEmpty() ? Saltern.create() : Saltern.create(PluginJars.loader(jars()));
    }

    public List<Path> jars() {
        return PluginJars.at(paths);
    }
}
