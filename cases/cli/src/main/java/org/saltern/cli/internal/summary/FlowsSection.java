package org.saltern.cli.internal.summary;

import java.util.Comparator;
import java.util.List;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.figures.Salinity;

/** The table of pipes, in the plant's order. If there are many, the smallest are summed in one row. */
final class FlowsSection {
    private static final int MOST_ROWS = 14;

    private FlowsSection() {}

    static String perDay(double m3PerS) {
        return Numbers.of(Numbers.perDay(m3PerS), 3);
    }

    static List<String> lines(PlantResult plant) {
        List<PipeResult> pipes = plant.streams();
        if (pipes.isEmpty()) {
            return List.of();
        }
        List<PipeResult> rest = pipes.stream()
                .sorted(Comparator.comparingDouble(PipeResult::volumeFlowM3PerS).reversed())
                .skip(Numbers.named(pipes.size(), MOST_ROWS))
                .toList();
        Salinity salinity = Salinity.of(plant);
        boolean pumps = pipes.stream().anyMatch(pipe -> pipe.pumpPowerW() > 0);
        boolean recovers = pipes.stream().anyMatch(pipe -> pipe.recoveredPowerW() > 0);
        String concentration = (salinity.isTds() ? "TDS " : "solutes ") + salinity.unit();
        TextTable table = new TextTable("llrrrrr")
                .row("Flows", "", "m3/d", concentration, "bar", pumps ? "pump kW" : "", recovers ? "recovered kW" : "");
        for (PipeResult pipe : pipes) {
            if (!rest.contains(pipe)) {
                table.row(
                        Page.INDENT + pipe.from(),
                        "-> " + pipe.to(),
                        perDay(pipe.volumeFlowM3PerS()),
                        Numbers.of(salinity.of(pipe), 3),
                        Numbers.fixed(pipe.water().pressurePa() / 1e5, 1),
                        kilowatts(pipe.pumpPowerW()),
                        kilowatts(pipe.recoveredPowerW()));
            }
        }
        if (!rest.isEmpty()) {
            table.row(
                    Page.INDENT + rest.size() + " smaller pipes",
                    "",
                    perDay(Numbers.sum(rest, PipeResult::volumeFlowM3PerS)),
                    "",
                    "",
                    kilowatts(Numbers.sum(rest, PipeResult::pumpPowerW)),
                    kilowatts(Numbers.sum(rest, PipeResult::recoveredPowerW)));
        }
        return table.lines("");
    }

    private static String kilowatts(double watts) {
        return watts == 0 ? "" : Numbers.of(watts / 1e3, 2);
    }
}
