package org.saltern.internal.guard;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.saltern.input.Spelling;

/** Which of Saltern's artifacts brings each plugin, so that an application without it is told what to add. */
public final class Artifacts {
    public static final String SALT_PROCESSES = "saltern-salt-processes";
    public static final String SOLVERS = "saltern-solvers-builtin";
    public static final String RUNNER = "saltern-runner";

    /** Lines of artifact, kind and id, which BuiltInPluginsTest generates from the plugins of each module. */
    private static final String LIST = "built-in-plugins.csv";

    private Artifacts() {}

    /** As {@link Spelling#unknown}, unless the id is spelt right and its artifact is missing. */
    public static String unknown(String kind, String id, Collection<String> installed) {
        Optional<String> artifact = list().lines()
                .filter(line -> line.endsWith("," + kind + "," + id))
                .map(line -> line.substring(0, line.indexOf(',')))
                .findFirst();
        if (artifact.isPresent()) {
            return "the " + kind + " '" + id + "' is not installed; " + add(artifact.get());
        }
        boolean isSlip = Spelling.closest(id, installed).isPresent();
        return Spelling.unknown(kind, id, installed)
                + (isSlip ? "" : " (if it is a plugin's, give its jar to --plugins, or put it on the class path)");
    }

    /** The advice that ends a message. */
    public static String add(String artifact) {
        return "add " + artifact + " to the class path";
    }

    private static String list() {
        try {
            return Resources.toString(
                    Objects.requireNonNull(Artifacts.class.getResource(LIST), LIST), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
