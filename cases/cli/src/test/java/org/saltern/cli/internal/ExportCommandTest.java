package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private static final String CASE = "reuse-refinery-ro";

    @TempDir
    Path folder;

    private static void assertRefused(Invocation run, String... said) {
        assertThat(run.err()).contains(said);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void takesTheFormatFromTheOptionOrElseTheExtension() {
        saltern("export", CASE, folder.resolve("a.GMS"));
        saltern("export", CASE, folder.resolve("b.gms"), "--format", "osil");

        assertThat(folder.resolve("a.GMS"))
                .hasContent(saltern("export", CASE, "--format", "gams").out())
                .content()
                .contains("using MINLP");
        assertThat(folder.resolve("b.gms"))
                .hasContent(saltern("export", CASE).out())
                .content()
                .startsWith("<?xml");
        assertRefused(saltern("export", CASE, folder.resolve("c.txt")), "c.txt", "--format", ".gms or .osil");
        assertRefused(saltern("export", CASE, "--format", "gms"), "did you mean 'gams'");
    }

    @Test
    void appliesChanges() throws IOException {
        Path file = SmallPlant.in(folder);

        assertThat(saltern("export", file).out())
                .contains("One stage", "USD/m3")
                .doesNotContain("recovery");
        assertThat(saltern("export", file, "--set", SmallPlant.FREE_RECOVERY).out())
                .contains("x_units_ro_recovery");
    }

    @Test
    void overwritesOnlyWhenForced() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.osil"), "mine");

        assertRefused(saltern("export", CASE, file), "mine.osil", "--force");
        assertThat(file).hasContent("mine");
        assertThat(saltern("export", CASE, file, "--force").exitCode()).isZero();
        assertThat(file).content().startsWith("<?xml");
        assertRefused(saltern("export", CASE, folder.resolve("no/a.osil")), "no such file or folder");
        assertRefused(saltern("export", CASE, folder, "--format", "osil", "--force"), "name a file");
    }

    @Test
    void namesAProcedureUnitAndWritesNothing() {
        assertRefused(
                saltern("export", "brine-chain-design", folder.resolve("a.osil")),
                "cannot be exported",
                "nf-dspm",
                "procedure");
        assertThat(folder).isEmptyDirectory();
    }
}
