package org.saltern.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.saltern.Saltern;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.runner.internal.files.FileFailures;

/** Finds the jars that {@code --plugins} means, and refuses what a class loader would pass over without a word. */
final class PluginJars {
    private static final String SERVICES = "META-INF/services/";
    private static final ClassLoader OURS = Saltern.class.getClassLoader();

    private PluginJars() {}

    /** Each jar once, however many of the paths lead to it. */
    static List<Path> at(List<Path> paths) {
        Map<Path, Path> byFile = new LinkedHashMap<>();
        for (Path path : paths) {
            Origin origin = Origin.of("--plugins " + path);
            if (!Files.exists(path)) {
                throw new InvalidInputException(origin, "no such folder or jar");
            }
            try {
                for (Path jar : Files.isDirectory(path) ? jarsIn(path, origin) : List.of(path)) {
                    byFile.putIfAbsent(jar.toRealPath(), jar);
                }
            } catch (IOException failure) {
                throw new InvalidInputException(origin, "cannot be read: " + failure.getMessage());
            }
        }
        return List.copyOf(byFile.values());
    }

    private static List<Path> jarsIn(Path folder, Origin origin) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            // A Mac leaves a hidden "._x.jar" beside each file on other disks.
            List<Path> jars = files.filter(file -> String.valueOf(file.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .matches("[^.].*\\.jar"))
                    .sorted()
                    .toList();
            if (jars.isEmpty()) {
                throw new InvalidInputException(origin, "the folder holds no .jar file");
            }
            return jars;
        }
    }

    /** Never closed: plugins load their classes for as long as the command runs. */
    static ClassLoader loader(List<Path> jars) {
        List<URL> addresses = new ArrayList<>();
        Map<String, Path> holders = new HashMap<>();
        boolean anyPlugin = false;
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                List<String> plugins = pluginsOf(zip, jar);
                requireServiceFiles(zip, jar, plugins);
                for (String plugin : plugins) {
                    anyPlugin = true;
                    Path other = zip.getEntry(classFile(plugin)) == null || isOurs(plugin)
                            ? null
                            : holders.putIfAbsent(plugin, jar);
                    if (other != null && !other.equals(jar)) {
                        throw FileFailures.at(
                                jar, "the plugin " + plugin + " is in " + other + " too; keep one of the jars");
                    }
                }
                addresses.add(jar.toUri().toURL());
            } catch (IOException failure) {
                throw FileFailures.at(jar, "cannot be read as a jar: " + failure.getMessage());
            }
        }
        if (!anyPlugin) {
            throw new InvalidInputException(
                    Origin.of(jars.stream().map(Path::toString).collect(Collectors.joining(", "))),
                    "no plugin is declared; name its class in a file such as " + SERVICES
                            + "org.saltern.unit.UnitType");
        }
        return new URLClassLoader(addresses.toArray(URL[]::new), OURS);
    }

    /** What the jar's service files name for Saltern. A library has none. */
    private static List<String> pluginsOf(ZipFile zip, Path jar) throws IOException {
        List<String> plugins = new ArrayList<>();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (entry.getName().startsWith(SERVICES + "org.saltern.")) {
                String kind = entry.getName().substring(SERVICES.length());
                if (!isOurs(kind) && zip.getEntry(classFile(kind)) == null) {
                    throw FileFailures.at(
                            jar,
                            entry.getName()
                                    + " is not named after a plugin interface, such as org.saltern.unit.UnitType");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    new String(in.readAllBytes(), UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(name -> !name.isEmpty())
                            .forEach(plugins::add);
                }
            }
        }
        return plugins;
    }

    /** The jars are loaded as on the class path, where what a module descriptor provides counts for nothing. */
    private static void requireServiceFiles(ZipFile zip, Path jar, List<String> plugins) throws IOException {
        ZipEntry descriptor = zip.getEntry("module-info.class");
        if (descriptor == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(descriptor)) {
            for (ModuleDescriptor.Provides kind : ModuleDescriptor.read(in).provides()) {
                if (kind.service().startsWith("org.saltern.") && !plugins.containsAll(kind.providers())) {
                    throw FileFailures.at(
                            jar,
                            "--plugins does not read a module descriptor; name "
                                    + String.join(" and ", kind.providers()) + " in " + SERVICES + kind.service()
                                    + " too");
                }
            }
        } catch (InvalidModuleDescriptorException newerJava) {
            // A library may have one that this Java cannot read, and works on the class path all the same.
        }
    }

    private static boolean isOurs(String className) {
        return OURS.getResource(classFile(className)) != null;
    }

    private static String classFile(String className) {
        return className.replace('.', '/') + ".class";
    }
}
