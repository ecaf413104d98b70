package com.example.plant;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.saltern.input.Case;
import org.saltern.quantity.Quantity;
import org.saltern.result.Result;
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;

/** Designs plants for three seas at once, and a fourth that it stops at the first design that works. */
public final class PlantApp {
    private static final Quantity DEMAND = Quantity.of(10_000, "m3/d");

    private PlantApp() {}

    public static void main(String[] args) {
        Designer designer = new Designer(PriceBook.EXAMPLE);
        RunOptions options = RunOptions.defaults().withThreads(1);

        List<Designer.Job> jobs = Stream.of(32_000, 38_000, 42_000)
                .map(ppm -> RoPlants.seawater(Quantity.of(ppm, "ppm"), DEMAND))
                .map(plant -> designer.start(plant, options, (job, progress) -> {}))
                .toList();
        jobs.forEach(job -> print(job.result().join()));

        Case hurried = RoPlants.seawater(Quantity.of(35_000, "ppm"), DEMAND);
        print(designer.start(hurried, options, PlantApp::stopAtFirstDesign)
                .result()
                .join());
    }

    private static void stopAtFirstDesign(Designer.Job job, Progress progress) {
        System.out.printf(Locale.ROOT, "  %s, %.0f %%%n", progress.phase(), 100 * progress.fraction());
        if (progress.best().isPresent()) {
            job.stop();
        }
    }

    private static void print(Result result) {
        System.out.println(
                result.title() + ": " + result.status().label() + (result.run().cutShort() ? ", stopped early" : ""));
        result.plant().ifPresent(plant -> {
            System.out.println("  " + plant.objective().rounded(3));
            plant.units()
                    .forEach(unit -> System.out.println("  " + unit.name() + " at "
                            + unit.number("pressure").rounded(3) + " with " + unit.number("vessels") + " vessels"));
        });
    }
}
