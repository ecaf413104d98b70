package org.saltern.internal.guard;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.saltern.PluginException;
import org.saltern.input.InvalidInputException;

/** Runs the code of plugins, so that whatever it throws names the plugin. A refusal of bad input passes as it is. */
public final class PluginCalls {
    private PluginCalls() {}

    /**
     * What the code gives, which must not be null.
     *
     * @param where the words that follow "failed", such as "in the model of ro1"
     */
    public static <T> T call(Object plugin, Supplier<String> where, Supplier<T> code) {
        try {
            return Objects.requireNonNull(code.get(), "it returned null");
        } catch (Throwable failure) {
            for (Throwable cause : Throwables.getCausalChain(failure)) {
                // Thread pools wrap what their tasks throw.
                Throwables.throwIfInstanceOf(cause, InvalidInputException.class);
                Throwables.throwIfInstanceOf(cause, PluginException.class);
                Throwables.throwIfInstanceOf(cause, OutOfMemoryError.class);
            }
            Class<?> type = plugin.getClass();
            // A lambda goes by the class that it is written in.
            throw blame(type.isHidden() ? type.getNestHost() : type, " " + where.get(), failure);
        }
    }

    /** As {@link #call}, for code that gives nothing. */
    public static void run(Object plugin, Supplier<String> where, Runnable code) {
        call(plugin, where, () -> {
            code.run();
            return true;
        });
    }

    /**
     * Runs a whole task of the engine. Fluids, chemistry models and back ends are called from everywhere, other plugins
     * included, so the one at fault is found from the stack trace.
     */
    public static <T> T watching(Stream<Object> plugins, Supplier<T> task) {
        try {
            return task.get();
        } catch (InvalidInputException | OutOfMemoryError noFaultOfAPlugin) {
            throw noFaultOfAPlugin;
        } catch (Throwable failure) {
            Optional<Class<?>> thrower = thrower(plugins, Throwables.getRootCause(failure))
                    .filter(found -> !(failure instanceof PluginException named
                            && named.pluginClass().equals(found.getName())));
            if (thrower.isPresent()) {
                throw blame(thrower.get(), "", failure);
            }
            throw failure;
        }
    }

    /** For a kind of which the first that suits is used: a plugin that was added comes before ours. */
    public static <T> Stream<T> addedFirst(List<T> plugins) {
        return plugins.stream().sorted(Comparator.comparing(PluginCalls::isBuiltIn));
    }

    public static boolean isBuiltIn(Object plugin) {
        return plugin.getClass().getName().matches("org\\.saltern\\.(.*\\.)?internal\\..*");
    }

    /** The outsider's plugin that is nearest to the throw, within the innermost guarded call. */
    private static Optional<Class<?>> thrower(Stream<Object> plugins, Throwable failure) {
        List<Class<?>> outsiders = plugins.filter(plugin -> !isBuiltIn(plugin))
                .<Class<?>>map(Object::getClass)
                .toList();
        return Arrays.stream(failure.getStackTrace())
                .map(StackTraceElement::getClassName)
                .takeWhile(name -> !name.equals(PluginCalls.class.getName()))
                .flatMap(name -> outsiders.stream().filter(plugin -> (name + "$").startsWith(plugin.getName() + "$")))
                .findFirst();
    }

    private static PluginException blame(Class<?> plugin, String where, Throwable failure) {
        return new PluginException(
                plugin.getName(),
                "the plugin " + PluginText.name(plugin) + " failed" + where + ": " + PluginText.cause(failure),
                failure);
    }
}
