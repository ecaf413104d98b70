package com.example.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;
import org.saltern.builder.CaseBuilder;
import org.saltern.builder.Sink;
import org.saltern.builder.Source;
import org.saltern.input.Case;
import org.saltern.quantity.Quantity;
import org.saltern.result.CostLine;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.RunOptions;

class DesignerTest {
    private static final RunOptions OPTIONS = RunOptions.defaults();

    private final Designer designer = new Designer(PriceBook.EXAMPLE);

    private static Case plant(double ppm) {
        return RoPlants.seawater(Quantity.of(ppm, "ppm"), Quantity.of(10_000, "m3/d"));
    }

    private CompletableFuture<Result> start(double ppm, RunOptions options) {
        return designer.start(plant(ppm), options, (job, progress) -> {}).result();
    }

    @Test
    void thePriceBookTakesThePlaceOfTheBuiltInCostModel() {
        PlantResult plant = start(35_000, OPTIONS).join().plant().orElseThrow();

        double intakeM3PerDay = plant.sources().get(0).volumeFlowM3PerS() * 86_400;
        assertThat(plant.costs())
                .filteredOn(line -> line.owner().equals("ro-plant"))
                .extracting(CostLine::name)
                .containsExactlyInAnyOrder("intake works", "pump sets", "dosing");
        assertThat(plant.costs())
                .filteredOn(line -> line.name().equals("intake works"))
                .singleElement()
                .satisfies(line ->
                        assertThat(line.investmentUsd()).isCloseTo(180 * intakeM3PerDay, withinPercentage(1e-6)));
    }

    @Test
    void jobsAtTheSameTimeGiveWhatEachGivesAlone() {
        List<Double> salinities = List.of(32_000.0, 38_000.0, 42_000.0);
        List<CompletableFuture<Result>> together =
                salinities.stream().map(ppm -> start(ppm, OPTIONS)).toList();
        together.forEach(CompletableFuture::join);

        for (int i = 0; i < salinities.size(); i++) {
            assertThat(together.get(i).join().plant())
                    .isPresent()
                    .isEqualTo(start(salinities.get(i), OPTIONS).join().plant());
        }
    }

    @Test
    void aStoppedJobKeepsItsBestDesign() {
        Result stopped = designer.start(
                        plant(35_000),
                        OPTIONS,
                        (job, progress) -> progress.best().ifPresent(best -> job.stop()))
                .result()
                .join();

        assertThat(stopped.status()).isEqualTo(Status.FEASIBLE);
        assertThat(stopped.run().cutShort()).isTrue();
        assertThat(stopped.run().localSolves())
                .isLessThan(start(35_000, OPTIONS).join().run().localSolves());
    }

    @Test
    void theLibraryPrintsNothing() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        PrintStream err = System.err;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        try {
            Source well = Source.named("well").withPrice(Quantity.of(1, "USD/m3"));
            Source river = Source.named("river").withPrice(Quantity.of(2, "USD/m3"));
            Sink town = Sink.product("town").withFlow(Quantity.of(1, "m3/h"));
            Case linear = CaseBuilder.titled("Two waters")
                    .sources(well, river)
                    .sinks(town)
                    .connectAll()
                    .build();
            assertThat(Saltern.create()
                            .run(linear, OPTIONS.withLpSolver("ojalgo"))
                            .status())
                    .isEqualTo(Status.OPTIMAL);
            assertThat(start(35_000, OPTIONS).join().status()).isEqualTo(Status.FEASIBLE);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }

        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
    }
}
