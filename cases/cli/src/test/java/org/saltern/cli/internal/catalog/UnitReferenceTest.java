package org.saltern.cli.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;

class UnitReferenceTest {
    private static final Path PAGE = Path.of("../../docs/units.md");

    @Test
    void thePageFollowsTheDeclarations() throws IOException {
        String generated = UnitReference.of(Saltern.create().catalog());
        if (Boolean.getBoolean("saltern.regenerate")) {
            Files.writeString(PAGE, generated);
        }

        assertThat(Files.readAllLines(PAGE))
                .withFailMessage("docs/units.md is stale; regenerate it with: %s", UnitReference.COMMAND)
                .isEqualTo(generated.lines().toList());
    }
}
