package org.saltern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.saltern.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The tests run on the class path, so they would not notice a descriptor that falls behind its module. */
class ModulesTest {
    private static final Path ROOT = Path.of("../..");

    static Stream<String> modules() {
        return Stream.of(
                "core",
                "membranes",
                "salt-processes",
                "thermal",
                "solvers/builtin",
                "cases/runner",
                "cases/library",
                "cases/cli");
    }

    @ParameterizedTest
    @MethodSource("modules")
    void providesWhatItsServiceFilesName(String module) throws IOException {
        Map<String, Set<String>> provided = new TreeMap<>();
        descriptor(module).provides().forEach(one -> provided.put(one.service(), Set.copyOf(one.providers())));

        assertThat(provided).as(module + "/src/main/java/module-info.java").isEqualTo(serviceFiles(module));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void exportsItsPublicPackagesAndNoOthers(String module) {
        ModuleDescriptor descriptor = descriptor(module);

        assertThat(descriptor.exports().stream()
                        .filter(one -> !one.isQualified())
                        .map(ModuleDescriptor.Exports::source))
                .containsExactlyInAnyOrderElementsOf(descriptor.packages().stream()
                        .filter(name -> !name.contains(".internal"))
                        .filter(name -> Files.isDirectory(
                                ROOT.resolve(module + "/src/main/java").resolve(name.replace('.', '/'))))
                        .toList());
    }

    @Test
    void coreUsesEveryKindOfPlugin() {
        assertThat(descriptor("core").uses())
                .containsExactlyInAnyOrderElementsOf(Stream.of(Catalog.class.getRecordComponents())
                        .map(kind -> kind.getGenericType().getTypeName().replaceAll(".*<|>", ""))
                        .toList());
    }

    @Test
    void everyCommandIsOpenToPicocli() {
        assertThat(descriptor("cases/cli").opens().stream().map(ModuleDescriptor.Opens::source))
                .containsAll(new ClassFileImporter()
                        .importPath(Path.of("target/classes")).stream()
                                .filter(type -> type.isAnnotatedWith(Command.class)
                                        || type.getFields().stream()
                                                .anyMatch(field -> field.isAnnotatedWith(Option.class)))
                                .map(type -> type.getPackageName())
                                .toList());
    }

    private static ModuleDescriptor descriptor(String module) {
        return ModuleFinder.of(ROOT.resolve(module + "/target/classes"))
                .findAll()
                .iterator()
                .next()
                .descriptor();
    }

    private static Map<String, Set<String>> serviceFiles(String module) throws IOException {
        Path folder = ROOT.resolve(module + "/src/main/resources/META-INF/services");
        Map<String, Set<String>> services = new TreeMap<>();
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path file : files.toList()) {
                services.put(
                        file.getFileName().toString(),
                        Files.readAllLines(file).stream()
                                .map(line -> line.replaceFirst("#.*", "").strip())
                                .filter(name -> !name.isEmpty())
                                .collect(Collectors.toSet()));
            }
        }
        return services;
    }
}
