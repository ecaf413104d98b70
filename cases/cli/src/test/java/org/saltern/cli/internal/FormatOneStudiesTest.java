package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders that the first release left when it was killed, each with two whole rows and a torn one. Never renew them. */
class FormatOneStudiesTest {
    private static final Path STUDIES = FormatOneTest.FOLDER.resolve("studies");

    @ParameterizedTest
    @CsvSource({
        "sweep, --vary price=1:2:4 --seed 7 --time-limit 5min --gap 1%",
        "sample, --samples 4",
        "pareto, --against intake --points 4"
    })
    void resumesWhereverTheCaseIsAndHoweverItIsLaidOut(String kind, String options, @TempDir Path folder)
            throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        try (Stream<Path> files = Files.list(STUDIES.resolve(kind))) {
            for (Path file : files.toList()) {
                Files.copy(file, out.resolve(file.getFileName()));
            }
        }
        List<String> before = Files.readAllLines(out.resolve("points.csv"));
        Path well = Files.copy(STUDIES.resolve("well.csv"), folder.resolve("well.csv"));
        Path plant = Files.writeString(
                folder.resolve("moved.yaml"),
                "# A new comment\n"
                        + Files.readString(STUDIES.resolve("plant.yaml")).replace("annual-cost", "'annual-cost'"));
        Object[] command = Stream.concat(Stream.of(kind, plant, "--json", "--out", out), Stream.of(options.split(" ")))
                .toArray();

        Invocation run = saltern(command);

        assertThat(run.exitCode()).as(run.err()).isZero();
        JsonNode summary = run.json();
        assertThat(summary.get("resumed").asInt()).isEqualTo(2);
        assertThat(summary.get("solved").asInt()).isEqualTo(2);
        assertThat(summary.get("meeting_limits").asInt()).isEqualTo(4);
        assertThat(Files.readAllLines(out.resolve("points.csv"))).hasSize(5).containsAll(before.subList(0, 3));

        Files.writeString(well, Files.readString(well).replace("154", "155"));
        assertThat(saltern(command).err()).contains("a different study");
    }
}
