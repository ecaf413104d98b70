package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.cli.internal.terminal.ExitCode;

/** What {@code run --out} writes for people and spreadsheets. */
class ReportTest {
    private static final String TITLE = "=1+1 </title><script>ran=1</script> \"a\" & 'b'";
    private static final String SOURCE = "=SUM(1,2)";
    private static final String UNIT =
            "</text></svg><img src=x onerror=ran=1> \"Überlauf\" with a name far too long for any box";
    private static final String SINK = "<script>ran=1</script>";
    private static final String AWKWARD_NAMES = """
            format: 1
            title: '%1$s'
            sources: {'%2$s': {flow: 10 t/h, water: {TDS: 900 ppm}, price: 1 USD/t}}
            sinks: {'%4$s': {max: {TDS: 10 ppm}}}
            units: {'%3$s': {type: treatment, removal: {TDS: 0.5}, cost: {per_flow: 1 USD/t}}}
            connections: {'%2$s': ['%3$s'], '%3$s': {'%3$s': 0.5, '%4$s': 0.5}}
            objective: annual-cost
            """.formatted(TITLE.replace("'", "''"), SOURCE, UNIT, SINK);

    private static final String PLANTED_FAULTS = """
            <h1>Faults</h1><script>ran = 1</script><img src="absent.png">
            <svg viewBox="0 0 99 50" width="99" height="50">
            <text y="20">one</text><text y="24">two</text><text x="90" y="45">three</text></svg>
            """;

    @TempDir
    Path folder;

    private int runs;

    private Path run(Object input, int exitCode, Object... options) {
        Path out = folder.resolve("out" + runs++);
        Invocation run = saltern(Stream.concat(Stream.of("run", input, "--out", out), Stream.of(options))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
        return out;
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("case.yaml"), text);
    }

    private static String html(Path out) throws IOException {
        return Files.readString(out.resolve("report.html"));
    }

    /** 40 sources, 10 treatment units and 20 sinks, joined by 150 pipes. */
    private static String largeNetwork() {
        StringBuilder sources = new StringBuilder("sources:\n");
        StringBuilder units = new StringBuilder("units:\n");
        StringBuilder sinks = new StringBuilder("sinks:\n");
        StringBuilder pipes = new StringBuilder("connections:\n");
        for (int i = 0; i < 40; i++) {
            sources.append("  effluent" + i + ": {flow: " + (5 + 3 * i) + " t/h, water: {TDS: " + (50 + 7 * i * i)
                    + " ppm}, price: 1 USD/t}\n");
            pipes.append("  effluent" + i + ": {filter" + i % 10 + ": 0.5, user" + i % 20 + ": 0.3, user"
                    + (7 * i + 3) % 20 + ": 0.2}\n");
        }
        for (int i = 0; i < 10; i++) {
            units.append("  filter" + i + ": {type: treatment, removal: {TDS: 0.9}}\n");
            pipes.append("  filter" + i + ": {user" + i + ": 0.6, user" + (i + 10) + ": 0.3, filter" + (i + 1) % 10
                    + ": 0.1}\n");
        }
        IntStream.range(0, 20).forEach(i -> sinks.append("  user" + i + ": {role: reuse}\n"));
        return "format: 1\ntitle: A large site\nobjective: annual-cost\n" + sources + units + sinks + pipes;
    }

    @Test
    void noLabelOverlapsNoScriptRunsAndNothingIsFetched() throws IOException, InterruptedException {
        Browser browser = Browser.onPath();
        List<String> reports = List.of(
                PLANTED_FAULTS,
                html(run(file(AWKWARD_NAMES), ExitCode.NO_DESIGN)),
                html(run(file(largeNetwork()), ExitCode.OK)),
                html(run("brine-chain", ExitCode.OK)),
                html(run(SmallPlant.in(folder), ExitCode.OK, "--set", SmallPlant.FREE_RECOVERY)));

        List<Browser.Page> pages = browser.open(reports, folder);

        assertThat(pages.get(0).faults())
                .containsExactly("script", "request", "overlap: two and one", "clipped: three");
        assertThat(pages.subList(1, reports.size()).stream().flatMap(page -> page.faults().stream()))
                .isEmpty();
        assertThat(pages.get(1).text()).contains(TITLE, SOURCE, UNIT, SINK, "Broken limits");
    }

    @Test
    @Tag("long")
    void everyBundledCaseHasACleanReport() throws IOException, InterruptedException {
        Browser browser = Browser.onPath();
        List<String> names = saltern("cases", "--json").json().findValuesAsText("name");
        List<String> reports = new ArrayList<>();
        for (String name : names) {
            saltern("run", name, "--time-limit", "20s", "--out", folder.resolve(name));
            reports.add(html(folder.resolve(name)));
        }

        List<Browser.Page> pages = browser.open(reports, folder);

        assertThat(names).contains("hybrid-salt");
        IntStream.range(0, names.size())
                .forEach(i -> assertThat(pages.get(i).faults()).as(names.get(i)).isEmpty());
    }

    @Test
    void labelsEachPipeOfALargeNetworkOnce() throws IOException {
        String html = html(run(file(largeNetwork()), ExitCode.OK));

        assertThat(Pattern.compile("<title>#(\\d+)")
                        .matcher(html)
                        .results()
                        .map(label -> Integer.valueOf(label.group(1))))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 150).boxed().toList());
    }

    @Test
    void namesStayTextInEveryOutput() throws IOException {
        Path out = run(file(AWKWARD_NAMES), ExitCode.NO_DESIGN);

        assertThat(html(out)).doesNotContain("<script", "<img");
        assertThat(cells(out.resolve("streams.csv")))
                .contains("'" + SOURCE, UNIT, SINK)
                .doesNotContain(SOURCE);
        assertThat(cells(out.resolve("costs.csv"))).contains("'" + SOURCE, UNIT).doesNotContain(SOURCE);
        List<Cell> cells = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(out.resolve("result.xlsx").toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                sheet.read()
                        .forEach(row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
            }
        }
        assertThat(cells).extracting(Cell::getType).doesNotContain(CellType.FORMULA);
        assertThat(cells).extracting(Cell::getText).contains(TITLE, SOURCE, UNIT, SINK);
        assertThat(saltern("run", out.resolve("design.yaml"), "--json")
                        .json()
                        .get("title")
                        .asText())
                .isEqualTo(TITLE);
    }

    private static List<String> cells(Path csv) throws IOException {
        return CSVFormat.RFC4180.parse(new StringReader(Files.readString(csv))).stream()
                .flatMap(CSVRecord::stream)
                .toList();
    }

    @Test
    void theElectricLinesAddUpToTheNetPower() throws IOException {
        for (Object input : List.of("brine-chain", SmallPlant.in(folder))) {
            JsonNode result = saltern("run", input, "--json").json();

            assertThat(result.get("energy")
                            .valueStream()
                            .filter(line -> line.get("kind").asText().equals("electricity"))
                            .mapToDouble(line -> line.get("kw").asDouble())
                            .sum())
                    .isPositive()
                    .isCloseTo(result.get("net_power_kw").asDouble(), within(1e-6));
        }
    }

    @Test
    void listsTheDefaultsOfInstalledUnitsOnly() throws IOException {
        Path input = file(SmallPlant.TEXT
                .replace("units:\n", "units:\n  spare: {type: ro-shortcut, recovery: 0.4}\n")
                .replace("sea: [ro]", "sea: {ro: 1, spare: 0}\n  spare.permeate: [product]\n  spare.brine: [outfall]"));

        assertThat(saltern("check", input, "--json").json().get("defaults").findValuesAsText("owner"))
                .contains("spare");
        assertThat(saltern("run", input, "--json").json().get("defaults").findValuesAsText("owner"))
                .contains("ro", "costing")
                .doesNotContain("spare");
        assertThat(html(run(input, ExitCode.OK))).contains("no publication backs them", "<td>costing</td>");
    }
}
