package org.saltern.internal.guard;

import com.google.common.base.Throwables;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Names a plugin and the cause of its failure, for error messages. */
public final class PluginText {
    private static final List<String> NOT_THE_AUTHORS = List.of("java.", "jdk.", "com.google.", "org.saltern.");

    private PluginText() {}

    /** The class, and the jar or folder that it came from. */
    public static String name(Class<?> plugin) {
        CodeSource source = plugin.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        return plugin.getName() + (location == null ? "" : " (" + file(location) + ")");
    }

    /** The jar that an address lies in, or else its own file. */
    public static String file(URL address) {
        String plain = address.toString().replaceFirst("^jar:(.*)!/[^!]*$", "$1");
        try {
            return plain.startsWith("file:") ? Path.of(URI.create(plain)).toString() : plain;
        } catch (IllegalArgumentException notEncoded) {
            return plain;
        }
    }

    /** One line, with the place in the author's source if the trace has one. */
    public static String cause(Throwable failure) {
        List<Throwable> chain = Throwables.getCausalChain(failure);
        Throwable root = chain.get(chain.size() - 1);
        // A class that failed to load is known by the outer error alone.
        Throwable told = chain.stream()
                .filter(NoClassDefFoundError.class::isInstance)
                .filter(error -> root instanceof ClassNotFoundException)
                .findFirst()
                .orElse(root);
        return inWords(told)
                + Arrays.stream(told.getStackTrace())
                        .takeWhile(frame -> !frame.getClassName().startsWith(PluginText.class.getPackageName()))
                        .filter(frame -> NOT_THE_AUTHORS.stream().noneMatch(frame.getClassName()::startsWith))
                        .filter(frame -> frame.getLineNumber() > 0)
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }

    private static String inWords(Throwable failure) {
        String message =
                Objects.requireNonNullElse(failure.getMessage(), "").strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
        if (failure instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than this one, which is "
                    + Runtime.version().feature() + "; build it with --release 17";
        }
        if (failure instanceof NoClassDefFoundError && !message.contains(" ")) {
            return "it needs the class " + message.replace('/', '.')
                    + ", which is missing; give the jar of that library too";
        }
        if (failure instanceof IncompatibleClassChangeError) {
            return "it was built against another version of Saltern or of a library: " + message;
        }
        if (failure instanceof StackOverflowError) {
            return "its calls nest without end (stack overflow)";
        }
        return message.isEmpty() ? failure.getClass().getSimpleName() : message;
    }
}
