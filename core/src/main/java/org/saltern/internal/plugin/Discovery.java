package org.saltern.internal.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.internal.guard.PluginText;

/** Makes the plugins of one kind, and says which jar is broken and how if that fails. */
final class Discovery {
    private Discovery() {}

    static <T> List<T> of(Class<T> kind, ClassLoader loader) {
        List<ServiceLoader.Provider<T>> providers;
        try {
            providers = ServiceLoader.load(kind, loader).stream().toList();
        } catch (ServiceConfigurationError | LinkageError | SecurityException broken) {
            throw new InvalidInputException(diagnosis(kind, loader, broken));
        }
        return providers.stream().map(Discovery::made).toList();
    }

    private static <T> T made(ServiceLoader.Provider<T> provider) {
        return Declarations.asking(provider.type(), "cannot be created", () -> {
            T plugin = provider.get();
            // Guice reflects on every member, and a missing library would show there without the plugin's name.
            for (Class<?> type = plugin.getClass(); type != null; type = type.getSuperclass()) {
                var unused = List.of(type.getDeclaredFields().length, type.getDeclaredMethods().length);
            }
            return plugin;
        });
    }

    /** The service loader names neither the jar nor, for most errors, the class, so its files are read once more. */
    private static List<Fault> diagnosis(Class<?> kind, ClassLoader loader, Throwable broken) {
        String services = "META-INF/services/" + kind.getName();
        List<Fault> faults = new ArrayList<>();
        try {
            for (URL file : Collections.list(loader.getResources(services))) {
                faultsOf(file, services, kind, loader)
                        .forEach(fault -> faults.add(new Fault(Origin.of(PluginText.file(file)), fault)));
            }
        } catch (IOException unlisted) {
            broken.addSuppressed(unlisted);
        }
        return faults.isEmpty()
                ? List.of(new Fault(Origin.of("plugins"), "a plugin cannot be loaded: " + broken.getMessage()))
                : faults;
    }

    private static List<String> faultsOf(URL file, String services, Class<?> kind, ClassLoader loader) {
        String text;
        try {
            URLConnection connection = file.openConnection();
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                text = new String(in.readAllBytes(), UTF_8);
            }
        } catch (IOException | SecurityException damaged) {
            return List.of(services + " cannot be read: " + damaged.getMessage());
        }
        if (text.startsWith("\ufeff") || text.contains("\0")) {
            return List.of(services + " must be saved as UTF-8 without a byte-order mark");
        }
        return text.lines()
                .map(line -> line.replaceFirst("#.*", "").trim())
                .filter(name -> !name.isEmpty())
                .flatMap(name -> faultOf(name, services, kind, loader).stream())
                .toList();
    }

    private static Optional<String> faultOf(String name, String services, Class<?> kind, ClassLoader loader) {
        if (!name.matches("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*")) {
            return Optional.of(services + " holds '" + name + "'; it takes the full name of one class on each line");
        }
        String plugin = "the plugin " + name;
        try {
            Class<?> type = Class.forName(name, false, loader);
            if (!kind.isAssignableFrom(type)) {
                return Optional.of(plugin + " does not implement " + kind.getName());
            }
            return Arrays.stream(type.getConstructors()).anyMatch(made -> made.getParameterCount() == 0)
                    ? Optional.empty()
                    : Optional.of(plugin + " needs a public constructor without parameters");
        } catch (ClassNotFoundException missing) {
            return Optional.of(plugin + " is named in " + services + ", but there is no such class");
        } catch (LinkageError | SecurityException failure) {
            return Optional.of(plugin + " cannot be loaded: " + PluginText.cause(failure));
        }
    }
}
