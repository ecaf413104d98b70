package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.InvalidInputException;
import org.saltern.result.Result;
import org.saltern.runner.OutputFolder.Change;
import org.saltern.runner.OutputFolder.Saved;

class OutputFolderTest {
    @TempDir
    Path folder;

    private List<Change> save(Result result, boolean force) {
        return OutputFolder.prepare(folder, Optional.empty(), force).save(result).stream()
                .map(Saved::change)
                .toList();
    }

    @Test
    void makesTheFolderAndLeavesNoScratchFiles() {
        Path out = folder.resolve("a/b");

        OutputFolder.prepare(out, Optional.empty(), false).save(Results.feasible("First", 0));

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "result.json",
                        "design.yaml",
                        "report.html",
                        "streams.csv",
                        "costs.csv",
                        "result.xlsx",
                        ".saltern-checksums");
        assertThat(CaseFiles.read(out.resolve("design.yaml")).title()).isEqualTo("First");
    }

    @Test
    void replacesAnEarlierResultAndSaysSo() {
        assertThat(save(Results.feasible("First", 0), false)).containsOnly(Change.CREATED);
        assertThat(save(Results.feasible("Second", 0), false)).containsOnly(Change.REPLACED);
        assertThat(folder.resolve("result.json")).content().contains("Second");
    }

    @Test
    void leavesNoEarlierDesignBesideAResultThatHasNone() {
        save(Results.feasible("First", 0), false);

        assertThat(save(Results.nothing(), false))
                .containsOnlyOnce(Change.REMOVED)
                .doesNotContain(Change.CREATED);
        assertThat(folder.resolve("design.yaml")).doesNotExist();
    }

    @Test
    void keepsAnEditedFileUnlessForced() throws IOException {
        save(Results.feasible("First", 0), false);
        Path design = Files.writeString(folder.resolve("design.yaml"), "# mine\n", StandardOpenOption.APPEND);

        assertThatThrownBy(() -> OutputFolder.prepare(folder, Optional.empty(), false))
                .hasMessageContainingAll("design.yaml", "edited", "--force");
        assertThat(design).content().contains("# mine");

        save(Results.feasible("Second", 0), true);
        assertThat(design).content().contains("Second");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "streams.csv", "costs.csv", "result.xlsx"})
    void keepsAReportOrSpreadsheetThatWasSavedAgain(String name) throws IOException {
        save(Results.feasible("First", 0), false);
        Path edited = Files.writeString(folder.resolve(name), "mine");

        assertThatThrownBy(() -> save(Results.feasible("Second", 0), false)).hasMessageContainingAll(name, "edited");
        assertThat(edited).hasContent("mine");
    }

    @Test
    void keepsAFileThatAppearedDuringTheSolve() throws IOException {
        OutputFolder output = OutputFolder.prepare(folder, Optional.empty(), false);
        Path mine = Files.writeString(folder.resolve("result.json"), "{}");

        assertThatThrownBy(() -> output.save(Results.feasible("First", 0))).isInstanceOf(InvalidInputException.class);
        assertThat(mine).hasContent("{}");
    }

    @Test
    void keepsTheCaseBeingRun() {
        save(Results.feasible("First", 0), false);

        assertThatThrownBy(() -> OutputFolder.prepare(folder, Optional.of(folder.resolve("./design.yaml")), false))
                .hasMessageContaining("the case being run");
    }

    @Test
    void findsOutAtOnceThatItCannotWrite() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThatThrownBy(() -> OutputFolder.prepare(file, Optional.empty(), false))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("cannot write", "in the way");
    }
}
