package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.Saltern;
import org.saltern.result.CostLine;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.runner.CaseFiles;
import org.saltern.solve.RunOptions;
import org.saltern.testing.UnitTrial;

/** The classes printed in docs/plugins.md compile, and do what that page says. */
class PluginGuideTest {
    private static final Pattern CLASS = Pattern.compile("(?ms)^public final class (\\w+) .*?^}");

    @TempDir
    static Path folder;

    private static Saltern saltern;

    @BeforeAll
    static void compileTheGuide() throws IOException {
        String guide = Files.readString(Path.of("../../docs/plugins.md"));
        String imports = String.join(
                "\n", guide.lines().filter(line -> line.startsWith("import ")).toList());
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.saltern.unit.UnitType"), "Still\nSettler");
        Files.writeString(services.resolve("org.saltern.cost.CostModel"), "Upkeep");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        for (Matcher found = CLASS.matcher(guide); found.find(); ) {
            arguments.add(Files.writeString(folder.resolve(found.group(1) + ".java"), imports + found.group())
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        saltern =
                Saltern.create(new URLClassLoader(new URL[] {folder.toUri().toURL()}, Saltern.class.getClassLoader()));
    }

    @Test
    void theUnitsKeepTheContract() {
        assertThat(saltern.catalog().units())
                .filteredOn(type -> type.declaration().source().equals("An example"))
                .hasSize(2)
                .allSatisfy(type -> {
                    assertThat(UnitTrial.of(type).contractBreaches()).isEmpty();
                    assertThat(UnitTrial.of(type).with("fluid", "seawater").contractBreaches())
                            .isEmpty();
                });
    }

    @Test
    void aPlantOfThemIsPipedByRoleAndProven() throws IOException {
        Path input = Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                sources: {sea: {water: {TDS: 35000 ppm}, price: 0.2 USD/m3}}
                sinks: {product: {flow: 100 m3/d, max: {TDS: 0 ppm}}, outfall: {}}
                units: {a: {type: still}}
                connections: all
                costing: {heat_price: 0.01 USD/kWh, models: {upkeep: {}}}
                """);

        Result result = saltern.run(CaseFiles.read(input), RunOptions.defaults().withGap(1e-3));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plant().orElseThrow().costs())
                .extracting(CostLine::name)
                .contains("still", "heat", "maintenance");
    }
}
