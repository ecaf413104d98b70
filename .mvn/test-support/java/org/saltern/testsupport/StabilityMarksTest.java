package org.saltern.testsupport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** A released package is STABLE as a whole, so what is added to it needs a mark of its own. */
class StabilityMarksTest {
    @Test
    void whatIsReleasedIsStableAndTheRestIsMarkedOtherwise() throws IOException {
        Path list = ThisModule.ROOT.resolve(".ci/released-api");
        Set<String> released = new TreeSet<>(Files.readAllLines(list));
        if (Boolean.getBoolean("saltern.release")) {
            PublicApi.of(ThisModule.CLASSES)
                    .forEach((name, mark) ->
                            mark.filter(API.Status.STABLE::equals).ifPresent(stable -> released.add(name)));
            Files.write(list, released);
        }

        assertThat(PublicApi.wronglyMarked(ThisModule.CLASSES, released))
                .as("new API needs @API(status = API.Status.EXPERIMENTAL), and what .ci/released-api lists is STABLE")
                .isEmpty();
    }

    @Test
    void whatIsOpenOnlyToTheCommandLineIsInternal() {
        assertThat(ThisModule.CLASSES.stream()
                        .map(type -> type.getPackage())
                        .filter(one -> ArchitectureRules.OPEN_TO_CLI.stream().anyMatch(one.getName()::endsWith)))
                .allMatch(one -> one.tryGetAnnotationOfType(API.class)
                        .filter(mark -> mark.status() == API.Status.INTERNAL)
                        .isPresent());
    }
}
