package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.Saltern;
import org.saltern.cli.internal.terminal.Interrupt;
import org.saltern.cli.internal.terminal.ProgressLine;
import org.saltern.cli.internal.terminal.StudyProgress;
import org.saltern.cli.internal.terminal.Terminal;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.study.Job;
import org.saltern.runner.study.PointExecutor;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.StudyStoppedException;
import org.saltern.runner.study.Sweep;
import org.saltern.runner.study.Variation;
import org.saltern.solve.RunOptions;

/** Most tests buy 1000 m3 of water a year, so the cost is 1000 times its price. */
class StudiesTest {
    private static final String PURCHASE = """
            format: 1
            title: <script>"x"</script>
            parameters: {price: 2 USD/m3, salinity: 300 ppm}
            sources:
              well: {water: {TDS: $salinity}, price: $price}
            sinks:
              town: {flow: 1 m3/h, max: {TDS: 500 ppm}}
            connections: {well: [town]}
            costing: {hours: 1000 h}
            objective: annual-cost
            uncertain:
              price: {type: uniform, spread: 50 %}
              salinity: {type: uniform, min: 200 ppm, max: 600 ppm}
            """;
    /** Bought-in water is no intake, so a cap on intake trades the well for it. */
    private static final String TWO_SOURCES = PURCHASE.replace(
                    "sinks:", "  mains: {water: {TDS: 100 ppm}, price: 5 USD/m3, role: brine}\nsinks:")
            .replace("{well: [town]}", "{well: [town], mains: [town]}");

    @TempDir
    Path folder;

    private Path plant;
    private Path out;

    @BeforeEach
    void write() throws IOException {
        plant = Files.writeString(folder.resolve("plant.yaml"), PURCHASE);
        out = folder.resolve("out");
    }

    private Invocation study(String command, String options) {
        return saltern(Stream.concat(Stream.of(command, plant, "--json", "--out", out), Stream.of(options.split(" ")))
                .toArray());
    }

    private List<String> column(String name) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                Files.readString(out.resolve("points.csv")),
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream().map(row -> row.get(name)).toList();
        }
    }

    private double[] numbers(String name) throws IOException {
        return column(name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void failingPointsAreRowsWithReasons() throws IOException {
        assertThat(study("sweep", "--vary salinity=300,-5,900,=1+1").exitCode()).isZero();
        assertThat(column("status")).containsExactly("simulated", "invalid", "infeasible", "invalid");
        assertThat(column("salinity")).containsExactly("300", "-5", "900", "'=1+1");
        assertThat(column("reason").get(2)).contains("900 ppm", "500 ppm");
        assertThat(Files.readString(out.resolve("points.csv"))).doesNotContain("NaN");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("&lt;script&gt;", "<svg")
                .doesNotContain("<script");
        assertThat(study("sweep", "--vary salinity=300,-5,900,=1+1")
                        .json()
                        .get("resumed")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void marksTheBreakEvenAndTheChangeOfLayout() throws IOException {
        Files.writeString(plant, TWO_SOURCES);
        JsonNode summary =
                study("sweep", "--vary price=6,2,4 --break-even 2500").json();
        assertThat(numbers("objective")).containsExactly(new double[] {5000, 2000, 4000}, within(1e-3));
        assertThat(summary.get("crossings")).hasSize(1);
        assertThat(summary.at("/crossings/0/at").asDouble()).isCloseTo(2.5, within(1e-6));
        assertThat(summary.get("layout_changes")).hasSize(1);
        assertThat(summary.at("/layout_changes/0/from_point").asInt()).isEqualTo(2);
        assertThat(summary.at("/layout_changes/0/added/0").asText()).isEqualTo("mains -> town");
    }

    @Test
    void resumesToTheSameBytesWhereverTheFileWasCut() throws IOException {
        study("sample", "-n 12 --threads 1");
        Path points = out.resolve("points.csv");
        String whole = Files.readString(points);
        for (int cut = 0; cut < whole.length(); cut += 211) {
            Files.writeString(points, whole.substring(0, cut));
            long kept = Math.max(
                    0, whole.substring(0, cut).chars().filter(c -> c == '\n').count() - 1);
            JsonNode summary = study("sample", "-n 12 --threads 3").json();
            assertThat(summary.get("resumed").asLong()).isEqualTo(kept);
            assertThat(summary.get("solved").asLong()).isEqualTo(12 - kept);
            assertThat(Files.readString(points)).isEqualTo(whole);
        }
    }

    @Test
    void aCancelledStudyKeepsItsPoints() {
        Saltern saltern = Saltern.create();
        Sample sample = Sample.of(CaseFiles.read(plant), 200);
        StudyOptions options = StudyOptions.defaults().withFolder(out);
        AtomicBoolean stop = new AtomicBoolean();
        assertThatThrownBy(() -> sample.run(
                        saltern,
                        options.withRun(RunOptions.defaults().withThreads(1).withCancellation(stop::get))
                                .withProgress(progress -> stop.set(progress.done() >= 5))))
                .isInstanceOf(StudyStoppedException.class);
        assertThat(sample.run(saltern, options).overview().resumed()).isBetween(5, 199);
    }

    @Test
    void refusesAnotherStudyAndOtherFiles() throws IOException {
        study("sweep", "--vary price=1,2");
        String before = Files.readString(out.resolve("points.csv"));
        for (String other :
                List.of("--vary price=1,3", "--vary price=1,2 --seed 2", "--vary price=1,2 --set salinity=1")) {
            Invocation refused = study("sweep", other);
            assertThat(refused.exitCode()).isEqualTo(2);
            assertThat(refused.err()).contains("a different study");
        }
        assertThat(saltern("run", plant, "--out", out).err()).contains("this folder holds a study");
        Files.delete(out.resolve("study.json"));
        assertThat(study("sweep", "--vary price=1,2").err()).contains("would be lost");
        assertThat(Files.readString(out.resolve("points.csv"))).isEqualTo(before);
    }

    @Test
    void aLatinHypercubeFillsEveryBandAndCountsMissedLimits() throws IOException {
        JsonNode summary = study("sample", "-n 100").json();
        assertThat(Arrays.stream(numbers("price"))
                        .mapToInt(price -> (int) ((price - 1) * 50))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, 100).toArray());
        assertThat(summary.at("/objective/p10").asDouble()).isCloseTo(1200, within(20.0));
        assertThat(summary.at("/broken_limits/town TDS").asInt()).isEqualTo(25);
        assertThat(summary.at("/objective_meeting_limits/count").asInt()).isEqualTo(75);
        assertThat(summary.at("/tornado/0/high/objective").asDouble()).isCloseTo(2800, within(1e-6));
    }

    @Test
    void distributionsHaveTheirTextbookMoments() throws IOException {
        Map<String, Double> deviations = Map.of("normal", 0.4, "lognormal", 0.4, "triangular", 0.4 / Math.sqrt(6));
        for (Map.Entry<String, Double> type : deviations.entrySet()) {
            out = folder.resolve(type.getKey());
            saltern(
                    "sample",
                    plant,
                    "-n",
                    400,
                    "--out",
                    out,
                    "--vary",
                    "price={type: " + type.getKey() + ", spread: 20 %}");
            double[] prices = numbers("price");
            assertThat(Arrays.stream(prices).average().orElseThrow()).isCloseTo(2, within(0.005));
            assertThat(Math.sqrt(Arrays.stream(prices)
                            .map(price -> (price - 2) * (price - 2))
                            .average()
                            .orElseThrow()))
                    .isCloseTo(type.getValue(), within(0.01));
        }
    }

    @Test
    void aFixedDesignKeepsItsSourceWhileAnOptimisedOneSwitches() throws IOException {
        Files.writeString(plant, TWO_SOURCES);
        study("sample", "-n 2 --set uncertain=none --vary price=6:7");
        assertThat(Arrays.stream(numbers("objective")).min().orElseThrow()).isBetween(6000.0, 6500.0);
        out = folder.resolve("optimised");
        study("sample", "-n 2 --set uncertain=none --vary price=6:7 --design optimised --sampling monte-carlo");
        assertThat(numbers("objective")).containsExactly(new double[] {5000, 5000}, within(1e-3));
    }

    @Test
    void aFrontFollowsTheMixingLine() throws IOException {
        Files.writeString(plant, TWO_SOURCES);
        assertThat(study("pareto", "--against intake --points 3").json().at("/fronts/0"))
                .hasSize(3);
        assertThat(numbers("intake_m3_d")).containsExactly(new double[] {24, 24 * 0.51, 24 * 0.02}, within(1e-4));
        assertThat(numbers("objective"))
                .containsExactly(new double[] {2000, 5000 - 3000 * 0.51, 5000 - 3000 * 0.02}, within(1e-2));
    }

    @Test
    void freshWaterIsTheIntakeOfACaseThatHasNoOther() throws IOException {
        Files.writeString(plant, TWO_SOURCES.replace("price: $price}", "price: $price, role: fresh}"));
        study("pareto", "--against intake --points 3");
        assertThat(numbers("intake_m3_d")).containsExactly(new double[] {24, 24 * 0.51, 24 * 0.02}, within(1e-4));
    }

    @Test
    void aPackedJobCarriesItsFiles() throws IOException {
        Path analysis = Files.writeString(folder.resolve("well.csv"), "species,mg/L\nNa,100\nCl,154\n");
        PointExecutor elsewhere = (saltern, job, points, finished) -> {
            byte[] packed = job.pack(List.of(points.next()));
            assertThat(analysis.toFile().delete()).isTrue();
            Job.solvePacked(saltern, packed).forEach(finished);
        };
        Sweep sweep = Sweep.of(CaseFiles.read(plant).with("sources.well.water", analysis), Variation.of("price", 3));
        List<Row> local = sweep.run(Saltern.create(), StudyOptions.defaults()).rows();
        assertThat(local.get(0).objective().orElseThrow()).isCloseTo(3000, within(1e-6));
        assertThat(sweep.run(Saltern.create(), StudyOptions.defaults().withExecutor(elsewhere))
                        .rows())
                .isEqualTo(local);
    }

    @Test
    void badInputLeavesNoFolder() {
        assertThat(study("sweep", "--vary prize=1,2").err()).contains("--vary prize", "'price'");
        assertThat(study("sweep", "--vary price=1:2").err()).contains("FROM:TO:COUNT");
        assertThat(study("sweep", "--vary price=1bar,2bar").err()).contains("wrong dimension");
        assertThat(study("sample", "--set uncertain.price.type=unifrom").err()).contains("'uniform'");
        assertThat(out).doesNotExist();
    }

    @Test
    void refusesTooManyPointsBeforeMakingAny() {
        assertThat(study("sample", "-n 1000001").err()).contains("--samples", "1,000,000 points");
        assertThat(study("sweep", "--vary price=1:2:100001").err()).contains("--vary price", "100,000 points");
        assertThat(study("sweep", "--vary price=1:2:100000 --vary salinity=1:2:100000")
                        .err())
                .contains("100,000 points", "10,000,000,000");
        assertThat(study("pareto", "--points 2000000000").err()).contains("--points", "100,000 points");
        assertThat(out).doesNotExist();
    }

    @Test
    void theSummaryCountsThePointsThatWereCutShort() throws IOException {
        JsonNode summary = saltern(
                        "sweep", "ro-2-stage", "--vary", "salinity=35000", "--time-limit", "0.001s", "--json")
                .json();
        assertThat(summary.get("warnings"))
                .map(JsonNode::asText)
                .contains("at 1 point the time limit cut the search short");
    }

    @Test
    void awkwardNamesStayTextInACleanReportOfEachKind() throws IOException, InterruptedException {
        Browser browser = Browser.onPath();
        String well = "=1+1 <script>ran=1</script> \"\u00dcberlauf\"";
        Files.writeString(plant, TWO_SOURCES.replace("well:", "'" + well + "':"));
        List<String> reports = new ArrayList<>();
        for (String command : List.of(
                "sweep --vary price=1:9:3 --vary salinity=100,</text><script>ran=1</script>,400 --break-even 2500",
                "sweep --vary title=<b>one</b>,=two",
                "sample -n 20",
                "pareto --against intake --points 3")) {
            out = folder.resolve("out" + reports.size());
            String[] words = command.split(" ", 2);
            assertThat(study(words[0], words[1]).exitCode()).isZero();
            assertThat(study(words[0], words[1]).json().get("solved").asInt()).isZero();
            reports.add(Files.readString(out.resolve("report.html")));
        }
        assertThat(Files.readString(out.resolve("points.csv"))).startsWith("\ufeff");
        assertThat(column("pipes").get(0)).isEqualTo("'" + well + " -> town");
        List<Browser.Page> pages = browser.open(reports, folder);
        assertThat(pages).allSatisfy(page -> assertThat(page.faults()).isEmpty());
        assertThat(pages.get(0).text()).contains(well, "<script>\"x\"</script>");
    }

    @Test
    void progressGivesTheTimeLeftAtThePaceOfThisRun() {
        StringWriter err = new StringWriter();
        long[] now = {0};
        Terminal terminal = new Terminal(new PrintWriter(err), new PrintWriter(err), false, new Interrupt());
        StudyProgress progress = new StudyProgress(new ProgressLine(terminal, () -> now[0]), () -> now[0]);
        progress.accept(new StudyOptions.Progress("points", 50, 50, 100));
        now[0] = 10_000_000_000L;
        progress.accept(new StudyOptions.Progress("points", 60, 50, 100));
        assertThat(err.toString()).contains("points: 60 of 100, about 40 s left");
    }
}
