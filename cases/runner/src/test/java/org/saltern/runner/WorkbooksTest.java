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
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;

class WorkbooksTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("s.xlsx");
    }

    private void save(Consumer<Workbook> content) throws IOException {
        try (OutputStream out = Files.newOutputStream(file());
                Workbook book = new Workbook(out, "test", "1.0")) {
            content.accept(book);
        }
    }

    /** A table with a title that starts at B3. */
    private static Worksheet sheet(Workbook book, String name, double flow) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Survey");
        sheet.range(0, 0, 0, 3).merge();
        put(sheet, 2, "Name", "Flow (t/h)", "TDS (ppm)");
        put(sheet, 3, 101, flow, 0.1 + 0.2);
        return sheet;
    }

    private static void put(Worksheet sheet, int row, Object... cells) {
        for (int j = 0; j < cells.length; j++) {
            if (cells[j] instanceof Number number) {
                sheet.value(row, j + 1, number);
            } else {
                sheet.value(row, j + 1, (String) cells[j]);
            }
        }
    }

    private void edit(String part, String pattern, String replacement) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file())) {
            Path path = zip.getPath(part);
            Files.writeString(path, Files.readString(path).replaceFirst(pattern, replacement));
        }
    }

    private String read(String sources) {
        Case input = CaseFiles.parse(
                "{format: 1, connections: all, sinks: {out: {role: reuse}}, sources: " + sources + "}", "c", folder);
        return CaseFiles.toYaml(SALTERN.run(input)
                .design()
                .orElseThrow()
                .document()
                .get("sources")
                .orElseThrow());
    }

    private void assertRefused(String... messages) {
        assertThatThrownBy(() -> read("{table: s.xlsx}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(messages);
    }

    @Test
    void readsNumbersAsTheyAreShown() throws IOException {
        save(book -> {
            book.newWorksheet("Cover").value(0, 0, "Water survey");
            Worksheet sheet = sheet(book, "Data", 1.403);
            put(sheet, 4, "sea", "2,5", 0.035);
            sheet.style(4, 3).format("0.0%").set();
        });

        assertThat(read("{table: s.xlsx}"))
                .isEqualTo(
                        "{101: {water: {TDS: 0.3 ppm}, flow: 1.403 t/h}, sea: {water: {TDS: 3.5 %}, flow: 2.5 t/h}}");
    }

    @Test
    void takesTheSheetThatIsNamedOrUsualAndOtherwiseAsks() throws IOException {
        save(book -> {
            sheet(book, "Old", 1);
            sheet(book, "SOURCES", 2);
        });
        assertThat(read("{table: s.xlsx}")).contains("2 t/h");
        assertThat(read("{table: {file: s.xlsx, sheet: old}}")).contains("1 t/h");
        assertThatThrownBy(() -> read("{table: {file: s.xlsx, sheet: Olde}}")).hasMessageContaining("mean 'Old'?");

        save(book -> {
            sheet(book, "Old", 1);
            sheet(book, "New", 2);
        });
        assertRefused("any of the sheets 'Old', 'New'");
    }

    @Test
    void takesTheSavedValueOfAFormulaAndRefusesOneWithout() throws IOException {
        save(book -> sheet(book, "Data", 1).formula(3, 2, "6*7"));
        assertRefused("s.xlsx[Data]:4:3:", "=6*7 has not been calculated");

        edit(SHEET, "</f>", "</f><v>42</v>");
        assertThat(read("{table: s.xlsx}")).contains("42 t/h");

        edit(SHEET, "<v>42</v>", "<v>0</v>");
        assertThat(read("{table: s.xlsx}")).contains("flow: 0 t/h");
        edit("xl/workbook.xml", "</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>");
        assertRefused("has not been calculated");
    }

    @Test
    void refusesDatesMergedCellsAndAmbiguousText() throws IOException {
        save(book -> {
            Worksheet sheet = sheet(book, "Data", 45_000);
            sheet.style(3, 2).format("dd.mm.yyyy").set();
            put(sheet, 4, "b", "1.403");
            sheet.range(3, 3, 4, 3).merge();
        });

        assertRefused("holds a date", "'1.403' is ambiguous", "s.xlsx[Data]:5:4:", "D4:D5 are merged");
    }

    @Test
    void refusesWhatIsDamagedOldOrHuge() throws IOException {
        save(book -> sheet(book, "Data", 1));
        edit(SHEET, "</row>", "</r>");
        assertRefused("damaged");

        try (FileSystem zip = FileSystems.newFileSystem(file());
                OutputStream out = Files.newOutputStream(zip.getPath("xl/padding.xml"))) {
            for (int megabytes = 0; megabytes < 33; megabytes++) {
                out.write(new byte[1 << 20]);
            }
        }
        assertRefused("larger than the limit of 32 MB");

        Files.write(file(), new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0});
        assertRefused("old XLS format");
    }

    @Test
    void refusesWhatIsSmallInTheFileButHugeInMemory() throws IOException {
        Map<String, String> limits = Map.of(
                "<c x=\"" + "a".repeat(1_100_000) + "\"/>",
                "bytes in one cell",
                "<c><is>" + "<t>abc</t>".repeat(110_000) + "</is></c>",
                "bytes in one cell",
                "<c><v>" + "1".repeat(501) + "</v></c>",
                "500 characters in a number",
                "<c><f>" + "1+".repeat(4000) + "1</f></c>" + "<c><f/></c>".repeat(3000),
                "characters in formulas",
                "<c r=\"ZZZZZ1\"/>",
                "16,384 columns",
                "<c/>".repeat(17_000),
                "16,384 columns",
                "<x>".repeat(101) + "</x>".repeat(101),
                "100 levels",
                "</row><row><c r=\"XFD2\"/>".repeat(40),
                "500,000 cells");
        for (Map.Entry<String, String> limit : limits.entrySet()) {
            save(book -> sheet(book, "Data", 1));
            edit(SHEET, "</row>", limit.getKey() + "</row>");
            assertRefused("s.xlsx", limit.getValue());
        }
    }

    @Test
    void anyDamageGivesATableOrALocatedFault() throws IOException {
        save(book -> sheet(book, "Data", 1));
        byte[] sound = Files.readAllBytes(file());
        List<String> parts = List.of(SHEET, SHEET, "xl/workbook.xml", "xl/sharedStrings.xml", "xl/styles.xml");
        List<String> values = List.of("", "-1", "0", "99999999999", "1e999999999", "A0", "D9:A1", "e", "b", "str");
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 120; trial++) {
            Files.write(file(), sound);
            edit(
                    parts.get(random.nextInt(parts.size())),
                    "(?s)^((?:.*?(?:=\"|<v>)){" + (3 + random.nextInt(25)) + "}+)[^\"<]*",
                    "$1" + values.get(random.nextInt(values.size())));
            try {
                assertThat(read("{table: s.xlsx}")).contains("water");
            } catch (InvalidInputException invalid) {
                assertThat(invalid).hasMessageContaining("s.xlsx");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void anAnalysisMayBeAWorkbook() throws IOException {
        save(book -> {
            Worksheet sheet = book.newWorksheet("Lab");
            put(sheet, 1, "Species", "Value", "Unit");
            put(sheet, 2, "TDS", 1.403, "g/L");
        });

        assertThat(read("{well: {water: s.xlsx, flow: 1 t/h}}")).contains("{TDS: 1.403 g/L}");
    }
}
