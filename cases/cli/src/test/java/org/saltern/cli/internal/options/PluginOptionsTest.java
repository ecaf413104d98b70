package org.saltern.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.cost.CostModel;
import org.saltern.cost.PlantCosts;
import org.saltern.setting.Setting;

class PluginOptionsTest {
    /** On the class path, but declared as a service only by the jar. */
    public static final class FreePlant implements CostModel {
        @Override
        public String id() {
            return "free-plant";
        }

        @Override
        public String description() {
            return "Costs nothing";
        }

        @Override
        public String source() {
            return "Made up";
        }

        @Override
        public List<Setting> settings() {
            return List.of();
        }

        @Override
        public void price(PlantCosts plant) {}
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A loaded jar cannot be deleted there")
    void findsThePluginsOfAFolder(@TempDir Path folder) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("free.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + CostModel.class.getName()));
            jar.write(FreePlant.class.getName().getBytes(UTF_8));
        }

        assertThat(saltern("units", "--plugins", folder).out()).contains("free-plant", "ro-shortcut");
        assertThat(saltern("units").out()).doesNotContain("free-plant");
    }
}
