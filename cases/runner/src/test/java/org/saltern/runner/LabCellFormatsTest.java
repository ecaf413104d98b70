package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;

/** A cell of a workbook means what it shows. */
class LabCellFormatsTest {
    @TempDir
    Path folder;

    /** Sodium at 9 and barium at 0.5, in B2 and C2. */
    private Path save(Consumer<Worksheet> change) throws IOException {
        Path file = folder.resolve("w.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Lab");
            List<String> headings = List.of("Name", "Na", "Ba");
            headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
            sheet.value(1, 0, "A");
            sheet.value(1, 1, 9);
            sheet.value(1, 2, 0.5);
            change.accept(sheet);
        }
        return file;
    }

    private static Path edited(Path file, String part, String pattern, String replacement) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path path = zip.getPath(part);
            String xml = Files.readString(path);
            assertThat(xml).containsPattern(pattern);
            Files.writeString(path, xml.replaceAll(pattern, replacement));
        }
        return file;
    }

    private Path formatted(String format) throws IOException {
        String escaped = format.replace("<", "&lt;").replace("\"", "&quot;");
        return edited(
                save(sheet -> sheet.style(1, 2).format("0.00000").set()),
                "xl/styles.xml",
                "0\\.00000",
                Matcher.quoteReplacement(escaped));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\<0.00                       | 0
            0.0" U"                       | 0
            "n.d."                        | 0
            [<1]"<1";0.0                  | 0
            [<0.1]"<0.1";0.0              | 0.5
            0.0;"<"0.0                    | 0.5
            0.0\\ "ug/L"                  | 0.0005
            General" g/L"                 | 500
            0.0"%"                        | 5000
            _(* #,##0.00_);_(* (#,##0.00) | 0.5
            [Red]0.0E+00                  | 0.5
            0                             | 0.5
            """)
    void readsWhatAFormatAdds(String format, String barium) throws IOException {
        LabFiles.assertHolds(LabFiles.analyse(formatted(format), "unit: mg/L"), "Na=9 Ba=" + barium);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.0,|thousands", "d-mmm|date", "\">\"0.0|above the range"})
    void refusesAFormatThatShowsSomethingElse(String format, String cause) throws IOException {
        Path file = formatted(format);

        assertThatThrownBy(() -> LabFiles.analyse(file, "unit: mg/L"))
                .hasMessageContainingAll("w.xlsx[Lab]:2:3", cause);
    }

    @Test
    void readsANegativeNumberThatIsShownAsALimit() throws IOException {
        Path file = edited(formatted("0.0;\\<0.0"), "xl/worksheets/sheet1.xml", "<v>0\\.5</v>", "<v>-0.5</v>");

        LabFiles.assertHolds(LabFiles.analyse(file, "unit: mg/L, below_detection: half"), "Ba=0.25");
    }

    @Test
    void choosesByADateThatIsStoredAsANumberOrAsIsoText() throws IOException {
        Path file = save(sheet -> {
            sheet.value(0, 3, "Sampled");
            sheet.value(1, 3, 45_356);
            sheet.style(1, 3).format("dd/mm/yy").set();
            sheet.value(2, 0, "A");
            sheet.value(2, 1, 11);
            sheet.value(2, 3, 77_777);
        });
        edited(
                file,
                "xl/worksheets/sheet1.xml",
                "<c r=\"D3\"[^>]*><v>77777</v>",
                "<c r=\"D3\" t=\"d\"><v>2024-09-01T00:00:00Z</v>");

        LabFiles.assertHolds(LabFiles.analyse(file, "unit: mg/L, date: 2024-03-05"), "Na=9");
        LabFiles.assertHolds(LabFiles.analyse(file, "unit: mg/L, date: 2024-09-01"), "Na=11");
    }

    @Test
    void readsEscapedLineBreaks() throws IOException {
        Path file = edited(save(sheet -> {}), "xl/sharedStrings.xml", ">Ba<", ">Ba_x000D__x000A_(ug/L)<");

        LabFiles.assertHolds(LabFiles.analyse(file, "unit: mg/L"), "Ba=0.0005");
    }

    @Test
    void quotesCommentsAndRefusesWhatIsStruckThrough() throws IOException {
        Path file = save(sheet -> {
            sheet.comment(1, 2, "really below the limit");
            sheet.style(1, 1).bold().set();
        });
        assertThat(LabFiles.analyse(file, "unit: mg/L").warnings())
                .anyMatch(one -> one.contains("'really below the limit' on C2"));

        edited(file, "xl/styles.xml", "<b/>", "<strike/>");
        assertThatThrownBy(() -> LabFiles.analyse(file, "unit: mg/L")).hasMessageContaining("'9' is struck through");
    }

    private String design(String table) {
        return CaseFiles.toYaml(Saltern.create()
                .run(CaseFiles.parse(
                        "{format: 1, connections: all, sinks: {out: {role: reuse}}, sources: {table: " + table + "}}",
                        "c",
                        folder))
                .design()
                .orElseThrow()
                .document());
    }

    @Test
    void theSameHoldsForATableOfSources() throws IOException {
        Files.writeString(
                folder.resolve("s.csv"), "name,flow (t/h),NO3 as N (mg/L),note\na,1,5,x\nb,\",7 g/L,\"\nc,3,0,\"\n");
        assertThat(design("s.csv")).contains("5 mg/L as N", "7 g/L as N").containsPattern("(?s)1 t/h.*1 t/h.*3 t/h");

        formatted("\"<\"0.0");
        assertThatThrownBy(() -> design("w.xlsx")).hasMessageContaining("'<0.5' is not a number");
    }
}
