package org.saltern.cli.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.saltern.Catalog;
import org.saltern.Saltern;
import org.saltern.proof.Formulations;
import org.saltern.solve.Feature;

/** Writes the manual's table of methods against features from what the methods declare. */
class MethodTableTest {
    private static final Path PAGE = Path.of("../../docs/architecture.md");
    private static final String COMMAND = UnitReference.COMMAND.replace("UnitReferenceTest", "MethodTableTest");
    private static final Pattern TABLE = Pattern.compile("(?m)^\\| Feature \\|.*\\R(\\|.*\\R)*");

    @Test
    void theTableFollowsTheDeclarations() throws IOException {
        String generated = table(Saltern.create().catalog());
        if (Boolean.getBoolean("saltern.regenerate")) {
            Files.writeString(PAGE, TABLE.matcher(Files.readString(PAGE)).replaceFirst(generated));
        }
        Matcher written = TABLE.matcher(Files.readString(PAGE));

        assertThat(written.find()).isTrue();
        assertThat(written.group())
                .as("the table in docs/architecture.md; regenerate it with: %s", COMMAND)
                .isEqualToNormalizingNewlines(generated);
    }

    private static String table(Catalog catalog) {
        Map<String, Set<Feature>> methods = new LinkedHashMap<>();
        catalog.solvers().forEach(solver -> methods.put(solver.id(), solver.covers()));
        catalog.boundingMethods().forEach(method -> methods.put(method.id(), method.covers()));
        methods.put("export", Formulations.FEATURES);
        StringBuilder table = new StringBuilder("| Feature | `" + String.join("` | `", methods.keySet()) + "` |\n");
        table.append("|---".repeat(methods.size() + 1)).append("|\n");
        for (Feature feature : Feature.values()) {
            table.append("| ").append(feature.words());
            methods.values().forEach(covered -> table.append(covered.contains(feature) ? " | yes" : " | no"));
            table.append(" |\n");
        }
        return table.toString();
    }
}
