package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.input.AnalysisReader.Analysis;
import org.saltern.input.AnalysisReader.Request;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.analysis.LabReportReader;

class TableLimitsTest {
    private static final String START = "species,value,unit\nCa,1,mg/L\n";

    @TempDir
    Path folder;

    private Analysis read(String text) throws IOException {
        return new LabReportReader().read(Request.of(Files.writeString(folder.resolve("w.csv"), text)));
    }

    private void assertRefused(String text, String... message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(message);
    }

    @Test
    void aTablePastALimitIsRefusedWithThatLimit() {
        assertRefused(START + "x\n".repeat(50_000), "w.csv:50001:", "50,000 rows");
        assertRefused(START + "x,".repeat(1001), "w.csv:3:", "1,000 columns");
        assertRefused(START + ",".repeat(500_000) + "x", "w.csv", "500,000 cells");
        assertRefused(START + "Na," + "1".repeat(501) + ",mg/L", "w.csv:3:", "500 characters");
    }

    @Test
    void blankRowsBelowATableDoNotCount() throws IOException {
        assertThat(read(START + ",,\r\n".repeat(1_000_000)).water().entries()).hasSize(1);
    }
}
