package org.saltern.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.study.Job;
import org.saltern.runner.study.Pareto;
import org.saltern.runner.study.PointExecutor;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.Sweep;
import org.saltern.runner.study.Variation;

/** The files that a study reads and keeps. The town buys 1000 m3 a year of a well with 254 mg/L. */
class StudyFilesTest {
    private static final String PLANT = """
            format: 1
            parameters: {price: 2 USD/m3, lab: well.csv}
            sources:
              well: {water: $lab, price: $price}
              mains: {water: {Na: 10 mg/L, Cl: 15.4 mg/L}, price: 50 USD/m3, role: brine}
            sinks:
              town: {flow: 1 m3/h}
            connections: {well: [town], mains: [town]}
            costing: {hours: 1000 h}
            objective: annual-cost
            uncertain: {price: {type: uniform, spread: 50 %}}
            """;
    private static final String WELL = "species,mg/L\nNa,100\nCl,154\n";
    private static final String SALTIER = "species,mg/L\nNa,200\nCl,308\n";
    private static final String THIRDS = "price=1:2:4";

    private final Saltern saltern = Saltern.create();

    @TempDir
    Path folder;

    private Path plant;
    private Path out;
    private Path points;

    @BeforeEach
    void write() {
        plant = write("plant.yaml", PLANT);
        write("well.csv", WELL);
        out = folder.resolve("out");
        points = out.resolve("points.csv");
    }

    private Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Invocation sweep(String vary, Object... more) {
        return saltern(Stream.concat(Stream.of("sweep", plant, "--json", "--out", out, "--vary", vary), Stream.of(more))
                .toArray());
    }

    /** The first report of progress comes before any point is solved. */
    private StudyOptions editing(String name, String text) {
        return StudyOptions.defaults().withProgress(progress -> write(name, text));
    }

    private static void assertTds(Row row, double ppm) {
        assertThat(row.number("product_tds_ppm").orElse(-1)).as(row.toString()).isCloseTo(ppm, within(2.0));
    }

    @Test
    void anEditedAnalysisReachesNoKindOfStudy() {
        Case input = CaseFiles.read(plant);
        Sweep.of(input, Variation.of("price", 1, 2))
                .run(saltern, editing("well.csv", SALTIER))
                .rows()
                .forEach(row -> assertTds(row, 254));
        assertTds(Sample.of(input, 2).run(saltern, editing("well.csv", WELL)).base(), 508);
        assertTds(
                Pareto.of(input, Pareto.Total.INTAKE, 2)
                        .run(saltern, editing("well.csv", SALTIER))
                        .rows()
                        .get(0),
                254);
    }

    @Test
    void norDoesAnEditedTableOrAFileThatAVariedValueNames() {
        write("sinks.csv", "name,flow (m3/h)\ntown,1\n");
        write("plant.yaml", PLANT.replace("town: {flow: 1 m3/h}", "table: sinks.csv"));
        Sweep sweep = Sweep.of(CaseFiles.read(plant), Variation.of("lab", write("other.csv", SALTIER)));

        Row row = sweep.run(saltern, StudyOptions.defaults().withProgress(progress -> {
                    write("other.csv", WELL);
                    write("sinks.csv", "name,flow (m3/h)\ntown,3\n");
                }))
                .rows()
                .get(0);

        assertTds(row, 508);
        assertThat(row.objective().orElseThrow()).isCloseTo(2000, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"brine", "brine.database", "brine.2024"})
    void aDatabaseIsReadOnceAndIdentifiesTheStudyWhateverItsName(String name) throws IOException {
        String database = """
                SOLUTION_SPECIES
                H+ = H+; H2O = H2O; Na+ = Na+; Cl- = Cl-
                H2O = OH- + H+; log_k -14
                PITZER
                -B0; Na+ Cl- 0.0765
                """;
        write(name, database);
        write(
                "plant.yaml",
                PLANT.replace("lab: well.csv", "lab: well.csv, db: " + name) + "chemistry: {database: $db}\n");
        Sample sample = Sample.of(CaseFiles.read(plant), 2);

        assertThat(sample.run(saltern, editing(name, "not a database").withFolder(out))
                        .overview()
                        .meetingLimits())
                .isEqualTo(2);

        assertThat(Files.readString(out.resolve("fixed-design.yaml")))
                .contains(folder.resolve(name).toString());
        write(name, database + "# changed\n");
        assertThatThrownBy(() -> sample.run(saltern, StudyOptions.defaults().withFolder(out)))
                .hasMessageContaining("a different study");
    }

    @Test
    void aFileThatOnlySharesAWordWithTheCaseIsNoPartOfIt() throws IOException {
        write("town", "notes");
        sweep(THIRDS);
        write("town", "more notes");
        assertThat(sweep(THIRDS).json().get("resumed").asInt()).isEqualTo(4);
    }

    @Test
    void messagesNameTheUsersFile() throws IOException {
        Path bad = write("bad.csv", "species,mg/L\nNa,100\nCl,much\n");
        Invocation alone = saltern("check", plant, "--set", "lab=" + bad);
        assertThat(sweep(THIRDS, "--set", "lab=" + bad).err())
                .contains(bad + ":3")
                .isEqualTo(alone.err());

        Path arsenic = write("arsenic.csv", WELL + "Arsenic,0.2\n");
        Invocation run = sweep("lab=" + folder.resolve("well.csv") + "," + arsenic + "," + bad);
        assertThat(Files.readString(points) + run.out()).contains("arsenic.csv").doesNotContain("saltern-study");
    }

    @Test
    void namesWhatTheDesignIgnores() throws IOException {
        Path arsenic = write("arsenic.csv", WELL + "\"Arsenic, total\",0.2\n");
        String vary = "lab=" + folder.resolve("well.csv") + "," + arsenic;
        for (int run = 0; run < 2; run++) {
            assertThat(sweep(vary).json().get("ignored").toString()).contains("Arsenic");
        }
        assertThat(Files.readString(out.resolve("report.html"))).containsPattern("design ignores[^<]*Arsenic");
        assertThat(saltern("sample", plant, "-n", 2, "--set", "lab=" + arsenic).out())
                .containsPattern("design ignores.*Arsenic");
        assertThat(saltern("sample", plant, "-n", 2).out()).doesNotContain("ignores");
    }

    @Test
    void aFixedDesignReadsASampledFileAsTheCaseSays() {
        write("plant.yaml", PLANT.replace("$lab,", "$lab, analysis: {below_detection: limit},"));
        Path limits = write("limits.csv", "species,mg/L\nNa,<200\nCl,308\n");
        Case input = CaseFiles.read(plant)
                .with(
                        "uncertain",
                        CaseFiles.parseValue("{lab: {type: choice, values: ['" + limits + "']}}", Origin.CODE));

        assertTds(
                Sample.of(input, 1)
                        .run(saltern, StudyOptions.defaults())
                        .tornado()
                        .get(0)
                        .low(),
                508);
    }

    @Test
    void batchesOfPointsShareOneCopyOfTheFiles() {
        Path large = write("large.csv", SALTIER + "\n".repeat(20_000));
        PointExecutor elsewhere = (solver, job, all, finished) -> {
            byte[] shared = job.pack(List.of());
            all.forEachRemaining(point -> {
                byte[] batch = job.packPoints(List.of(point));
                assertThat(batch).hasSizeLessThan(1000);
                Job.solvePacked(solver, shared, batch).forEach(finished);
            });
        };
        Sweep sweep = Sweep.of(CaseFiles.read(plant), Variation.of("lab", large, folder.resolve("well.csv")));

        List<Row> rows = sweep.run(saltern, StudyOptions.defaults().withExecutor(elsewhere))
                .rows();

        assertTds(rows.get(0), 508);
        assertThat(rows).isEqualTo(sweep.run(saltern, StudyOptions.defaults()).rows());
    }

    @Test
    void ofTwoStudiesStartedTogetherOneKeepsTheFolder() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            for (int round = 0; round < 10; round++) {
                out = folder.resolve("race" + round);
                CyclicBarrier start = new CyclicBarrier(2);
                List<Callable<Integer>> rivals = new ArrayList<>();
                for (String vary : List.of("price=1", "price=3")) {
                    rivals.add(() -> {
                        start.await();
                        return sweep(vary).exitCode();
                    });
                }
                List<Future<Integer>> codes = pool.invokeAll(rivals);
                assertThat(List.of(codes.get(0).get(), codes.get(1).get())).containsExactlyInAnyOrder(0, 2);
                assertThat(sweep(codes.get(0).get() == 0 ? "price=1" : "price=3")
                                .json()
                                .get("resumed")
                                .asInt())
                        .isEqualTo(1);
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aStudyWritesNothingIntoALockedFolder() {
        List<String> errors = new ArrayList<>();
        Sweep.of(CaseFiles.read(plant), Variation.of("price", 7))
                .run(saltern, StudyOptions.defaults().withFolder(out).withProgress(progress -> {
                    // As the folder is between the first study's lock and its first write.
                    if (errors.isEmpty() && out.resolve("study.json").toFile().delete()) {
                        errors.add(sweep(THIRDS).err());
                    }
                }));
        assertThat(errors).singleElement().asString().contains("running already");
        assertThat(out.resolve("study.json")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void resumesWhatAnEditorSaved(boolean killed) throws IOException {
        sweep(THIRDS);
        String whole = Files.readString(points);
        for (byte[] saved : List.of(
                whole.replace("\n", "\r\n").getBytes(UTF_8),
                whole.replace("\n", "\r").getBytes(UTF_8),
                ("\ufeff" + whole + "\n,,,\n").getBytes(UTF_8),
                ("sep=;\n" + whole.replace(',', ';')).getBytes(UTF_8),
                whole.replace(',', '\t').getBytes(UTF_16),
                whole.replaceAll("[^,\n]+", "\"$0\"").getBytes(UTF_8))) {
            Files.write(points, saved);
            if (killed) {
                Files.delete(out.resolve(".saltern-points.csv.copy"));
            }
            for (String name : List.of("study.json", "summary.json", "report.html")) {
                write(
                        "out/" + name,
                        "\ufeff" + Files.readString(out.resolve(name)).replace("\n", "\r\n"));
            }
            Invocation run = sweep(THIRDS);
            assertThat(run.exitCode()).as(run.err()).isZero();
            assertThat(run.json().get("resumed").asInt()).isEqualTo(4);
            assertThat(Files.readString(points)).isEqualTo(whole);
            assertThat(out.resolve("points-edited.csv")).doesNotExist();
        }
    }

    @Test
    void restoresWhatASpreadsheetChangedAndKeepsItsFile() throws IOException {
        sweep(THIRDS);
        String whole = Files.readString(points);
        List<UnaryOperator<String>> changes = List.of(
                text -> text.replaceAll("(\\.\\d\\d)\\d+", "$1").replace(".0,", ","),
                text -> text.replace(',', ';').replace('.', ','),
                text -> text.replace("\n", ",my note\n"));
        for (UnaryOperator<String> change : changes) {
            Files.writeString(points, change.apply(whole));
            JsonNode summary = sweep(THIRDS).json();
            assertThat(summary.get("resumed").asInt()).isEqualTo(4);
            assertThat(summary.get("warnings").toString()).contains("points-edited");
            assertThat(Files.readString(points)).isEqualTo(whole);
        }
        assertThat(out.resolve("points-edited.csv")).hasContent(changes.get(0).apply(whole));
        assertThat(out.resolve("points-edited-3.csv")).hasContent(changes.get(2).apply(whole));
    }

    @Test
    void saysWhatIsWrongWithALineThatItCannotRestore() throws IOException {
        sweep(THIRDS);
        String whole = Files.readString(points);
        Files.delete(out.resolve(".saltern-points.csv.copy"));
        assertRefused(whole.replace(',', ';').replace('.', ','), "points.csv:2", "objective is '1000,0");
        assertRefused(whole.replace("\n2,", "\n5,"), "points.csv:5", "price is '5', but point 3 has '2'");
        assertRefused(whole.substring(whole.indexOf('\n') + 1), "points.csv:1", "line of headings");
        assertRefused(whole + "mean,,1500\n", "points.csv:6", "no point's number");
        assertRefused(whole.replace("bound", "limit"), "points.csv:2", "the column bound is missing");

        Files.writeString(points, whole.replace(".0,", ","));
        assertThat(sweep(THIRDS).json().get("warnings").toString()).contains("may have rounded");
    }

    private void assertRefused(String text, String place, String cause) throws IOException {
        Files.writeString(points, text);
        assertThat(sweep(THIRDS).err()).contains(place, cause);
        assertThat(Files.readString(points)).isEqualTo(text);
    }

    @Test
    void saysThatRowsOfTheFirstReleaseAreKept() throws IOException {
        sweep(THIRDS);
        assertThat(sweep(THIRDS).out()).doesNotContain("earlier release");
        write("out/study.json", Files.readString(out.resolve("study.json")).replaceFirst("\"revision\" *: *2,", ""));
        for (int run = 0; run < 2; run++) {
            assertThat(sweep(THIRDS).out()).contains("earlier release");
        }
        Files.delete(points);
        assertThat(sweep(THIRDS).out()).doesNotContain("earlier release");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,05,0,08",
                "0,05",
                "0,5,0,8",
                "1,0,1,5,2,0",
                "1,5,2,5",
                "0,5, 0,8",
                "0,5;0,8",
                "1,5 2,5",
                "0,05:0,08:4",
                "1,5:3:4",
                "1,000",
                "500,1,000",
                "1,2 USD/m3,3,4 USD/m3",
                "-0,5,0,5"
            })
    void refusesCommasThatAreInsideNumbers(String values) {
        assertThat(sweep("price=" + values).err()).contains("--vary price", "ambiguous", "decimal point");
        assertThat(saltern("sample", plant, "--vary", "price=" + values).err()).contains("ambiguous");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,5",
                "0,5",
                "0,5,10,20",
                "8,16",
                "6,2,4",
                "175,350,525",
                "30,100,65,80",
                "0,100",
                "0.05,0.08",
                "1, 5, 2, 5",
                "1, 500",
                "01,02,03",
                "2,1,0",
                "5 bar,7 bar",
                "1.5,1.5,2",
                "2023-01.csv,2023-02.csv",
                "-1,0,1",
                "1 bar, 2 bar"
            })
    void takesPlainLists(String values) {
        assertThat(Variation.parse("price", values, Origin.CODE).values()).hasSize(values.split(",").length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,1,2", "8,16,12,14", "1,5,2,7", "0,5,1", "1,1,5,2", "1,500", "0,125", "1,200,2,500"})
    void runsADoubtfulListAndSaysHowItWasRead(String values) {
        int count = values.split(",").length;
        Invocation run = sweep("price=" + values);
        assertThat(run.err()).contains("Warning: --vary price", "is read as " + count + " values");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void takesUnevenSpacesAndARangeOfTemperaturesInTwoUnits() {
        assertThat(Variation.parse("price", "1,2, 5", Origin.CODE).values()).hasSize(3);
        assertThat(Variation.parse("sea", "10 C:86 F:3", Origin.CODE).values())
                .map(value -> ((Value.Scalar) value).text())
                .containsExactly("10 C", "20 C", "30 C");
    }

    @Test
    void refusesAChoiceWithDecimalCommasAndARangeOverTwoScales() {
        assertThat(saltern("sample", plant, "--vary", "price={type: choice, values: [0,05, 0,08]}")
                        .err())
                .contains("ambiguous");
        assertThatThrownBy(() -> Variation.parse("approach", "2 C:5 K:4", Origin.CODE))
                .hasMessageContaining("one unit");
    }
}
