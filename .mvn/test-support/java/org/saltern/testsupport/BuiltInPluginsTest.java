package org.saltern.testsupport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.saltern.internal.plugin.PluginKind;

/** Runs in every module, and keeps that module's lines in core's list of built-in plugins up to date. */
class BuiltInPluginsTest {
    private static final Path LIST =
            ThisModule.ROOT.resolve("core/src/main/resources/org/saltern/internal/guard/built-in-plugins.csv");
    private static final String PREFIX = ThisModule.ARTIFACT + ",";

    @Test
    void theListFollowsThePlugins() throws IOException {
        List<String> generated = new ArrayList<>();
        for (PluginKind<?> kind : PluginKind.ALL) {
            ServiceLoader.load(kind.type()).stream()
                    .filter(provider -> ThisModule.CLASSES.contain(provider.type()))
                    .forEach(provider -> generated.add(PREFIX + kind.label() + "," + kind.idOf(provider.get())));
        }
        if (Boolean.getBoolean("saltern.regenerate")) {
            Stream<String> others = Files.readAllLines(LIST).stream().filter(line -> !line.startsWith(PREFIX));
            Files.write(LIST, Stream.concat(others, generated.stream()).sorted().toList());
        }

        assertThat(Files.readAllLines(LIST).stream().filter(line -> line.startsWith(PREFIX)))
                .as("%s; regenerate it with: mvn test -Dtest=BuiltInPluginsTest -Dsaltern.regenerate=true", LIST)
                .containsExactlyInAnyOrderElementsOf(generated);
    }
}
