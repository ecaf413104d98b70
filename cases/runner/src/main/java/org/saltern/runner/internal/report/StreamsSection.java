package org.saltern.runner.internal.report;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;
import org.saltern.runner.internal.figures.Limits;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.figures.Salinity;
import org.saltern.runner.internal.page.HtmlTable;
import org.saltern.runner.internal.page.Markup;
import org.saltern.water.Species;
import org.saltern.water.WaterStream;

/** The waters that cross the plant's boundary, and those in its pipes. */
final class StreamsSection {
    private static final int SPECIES_IN_A_TABLE = 10;
    private static final int FEW_SPECIES = 3;

    private final PlantResult plant;
    private final Salinity salinity;

    StreamsSection(PlantResult plant) {
        this.plant = plant;
        salinity = Salinity.of(plant);
    }

    List<Markup> terminals() {
        HtmlTable table = waterColumns(new HtmlTable().words("Name", "Direction", "Role"));
        plant.sources().forEach(source -> table.row(row(source, "in")));
        plant.sinks().forEach(sink -> table.row(row(sink, "out")));
        return List.of(table.markup());
    }

    private List<String> row(TerminalResult terminal, String direction) {
        List<String> cells = new ArrayList<>(List.of(terminal.name(), direction, terminal.role()));
        String tds = cell(terminal, Species.TDS, salinity.of(terminal));
        cells.addAll(
                terminal.water().flowKgPerS() == 0
                        ? List.of("0", "0", "", "", "")
                        : water(terminal.water(), terminal.volumeFlowM3PerS(), tds));
        return cells;
    }

    List<Markup> pipes() {
        List<PipeResult> pipes = plant.streams();
        if (pipes.isEmpty()) {
            return List.of();
        }
        HtmlTable table =
                waterColumns(new HtmlTable().words("Stream", "From", "To")).numbers("Share of outlet", "%");
        for (int i = 0; i < pipes.size(); i++) {
            PipeResult pipe = pipes.get(i);
            List<String> cells = new ArrayList<>(List.of(HtmlFormat.streamNumber(i), pipe.from(), pipe.to()));
            cells.addAll(water(pipe.water(), pipe.volumeFlowM3PerS(), HtmlFormat.concentration(salinity.of(pipe))));
            cells.add(Numbers.fixed(100 * pipe.share(), 1));
            table.row(cells);
        }
        List<Markup> parts = new ArrayList<>(List.of(table.markup()));
        List<String> species = ResultTables.species(pipes).stream()
                .filter(one -> pipes.stream().anyMatch(pipe -> pipe.water().fraction(one) != 0))
                .toList();
        if (!species.isEmpty() && !species.equals(List.of("TDS"))) {
            parts.add(Markup.of("h3", "Composition, in " + (salinity.byVolume() ? "mg/L" : "ppm by mass")));
            Batches.of(species, SPECIES_IN_A_TABLE).forEach(some -> parts.add(composition(some)));
        }
        return parts;
    }

    /** Pipes from one outlet carry the same water, so they share a row. */
    private Markup composition(List<String> species) {
        HtmlTable table = new HtmlTable().words("Water");
        species.forEach(name -> table.numbers(name, ""));
        Map<String, Function<String, String>> waters = new LinkedHashMap<>();
        for (PipeResult pipe : plant.streams()) {
            waters.putIfAbsent(
                    pipe.from(),
                    one -> HtmlFormat.concentration(salinity.of(one, pipe.water(), pipe.volumeFlowM3PerS())));
        }
        for (TerminalResult sink : plant.sinks()) {
            if (sink.water().flowKgPerS() > 0) {
                waters.put(
                        sink.name(), one -> cell(sink, one, salinity.of(one, sink.water(), sink.volumeFlowM3PerS())));
            }
        }
        waters.forEach((name, cells) -> table.row(
                Stream.concat(Stream.of(name), species.stream().map(cells)).toList()));
        // Across the whole page, the eye would lose the line between a name and a few numbers.
        return species.size() > FEW_SPECIES
                ? table.markup()
                : Markup.div("pair").add(table.markup());
    }

    /** A value that has a limit is in the unit of that limit, and names it if the column has another. */
    private String cell(TerminalResult terminal, String species, double inUsualUnit) {
        return Limits.reached(plant, terminal, species)
                .filter(reached -> !reached.unit().symbol().equals(salinity.unit()))
                .map(HtmlFormat::quantity)
                .orElseGet(() -> HtmlFormat.concentration(inUsualUnit));
    }

    private HtmlTable waterColumns(HtmlTable table) {
        return table.numbers("Flow", "m³/d")
                .numbers("Mass flow", "kg/s")
                .numbers(salinity.name(), salinity.unit())
                .numbers("Pressure", "bar")
                .numbers("Temperature", "°C");
    }

    private static List<String> water(WaterStream water, double m3PerS, String concentration) {
        return List.of(
                HtmlFormat.perDay(m3PerS),
                Numbers.of(water.flowKgPerS()),
                concentration,
                HtmlFormat.bar(water),
                Numbers.fixed(water.temperatureK() - ZERO_CELSIUS_K, 1));
    }
}
