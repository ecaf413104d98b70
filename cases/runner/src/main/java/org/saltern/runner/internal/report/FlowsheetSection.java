package org.saltern.runner.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.diagram.Diagram;
import org.saltern.runner.internal.diagram.Diagram.Arrow;
import org.saltern.runner.internal.diagram.Diagram.Box;
import org.saltern.runner.internal.diagram.Diagram.Kind;
import org.saltern.runner.internal.diagram.Sheets;
import org.saltern.runner.internal.figures.Limits;
import org.saltern.runner.internal.figures.Salinity;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.Markup;
import org.saltern.runner.internal.page.Plot;
import org.saltern.runner.internal.page.Svg;
import org.saltern.water.Species;

/** What the flowsheet says about each source, unit, sink and pipe. */
final class FlowsheetSection {
    private static final int FIGURES_IN_A_BOX = 3;

    /** Waters below a concentration, in ppm or mg/L, share a colour. */
    private record Band(double below, String range, String colour) {}

    private static final List<Band> BANDS = List.of(
            new Band(1e3, "under 1,000", "#3d9bd5"),
            new Band(1e4, "1,000 to 10,000", "#009e73"),
            new Band(5e4, "10,000 to 50,000", "#1f3f77"),
            new Band(Double.POSITIVE_INFINITY, "over 50,000", "#d55e00"));

    private final PlantResult plant;
    private final Salinity salinity;
    private final boolean onePressure;
    private final double largestFlow;

    FlowsheetSection(PlantResult plant) {
        this.plant = plant;
        salinity = Salinity.of(plant);
        Stream<String> pressures = plant.streams().stream().map(pipe -> HtmlFormat.bar(pipe.water()));
        onePressure = pressures.distinct().count() == 1;
        largestFlow = plant.streams().stream()
                .mapToDouble(pipe -> pipe.water().flowKgPerS())
                .max()
                .orElse(1);
    }

    List<Markup> parts() {
        List<PipeResult> pipes = plant.streams();
        if (pipes.isEmpty()) {
            return List.of(Markup.of("p", "No pipe has any flow."));
        }
        List<Markup> parts = new ArrayList<>(Sheets.of(new Diagram(
                boxes(), IntStream.range(0, pipes.size()).mapToObj(this::arrow).toList())));
        Markup legend = Markup.of("g");
        List<Plot.Key> keys = BANDS.stream()
                .filter(band -> pipes.stream().anyMatch(pipe -> band(pipe).equals(band)))
                .map(band -> new Plot.Key(band.range() + " " + salinity.unit(), band.colour()))
                .toList();
        parts.add(Svg.canvas(960, Plot.legend(legend, keys, 960, 0), "Colours of the pipes")
                .add(legend));
        parts.add(HtmlPage.note("Thicker pipes carry more. Concentrations are "
                + (salinity.isTds() ? "TDS" : "of all solutes together")
                + (salinity.byVolume() ? ", by volume. " : ", by mass. ")
                + (onePressure
                        ? "Every pipe starts at " + HtmlFormat.bar(pipes.get(0).water()) + " bar absolute."
                        : "Pressures are absolute, at the start of the pipe, before its pump or energy recovery.")));
        return parts;
    }

    private List<Box> boxes() {
        Map<String, Box> boxes = new LinkedHashMap<>();
        plant.sources().forEach(source -> boxes.put(source.name(), box(source, Kind.SOURCE)));
        plant.units().forEach(unit -> boxes.put(unit.name(), box(unit)));
        plant.sinks()
                .forEach(sink -> boxes.put(
                        sink.name(), box(sink, sink.role().equals("discharge") ? Kind.DISCHARGE : Kind.PRODUCT)));
        return List.copyOf(boxes.values());
    }

    private Box box(TerminalResult terminal, Kind kind) {
        String tds = Limits.reached(plant, terminal, Species.TDS)
                .map(HtmlFormat::quantity)
                .orElseGet(() -> concentration(salinity.of(terminal)));
        return new Box(terminal.name(), kind, List.of(HtmlFormat.perDay(terminal.volumeFlowM3PerS()) + " m³/d", tds));
    }

    /** What was decided says most, then the pressure it works at, then the first of its results. */
    private static Box box(UnitResult unit) {
        Map<String, Object> figures = new LinkedHashMap<>();
        Stream.concat(unit.decided().stream(), Stream.of("pressure"))
                .forEach(name ->
                        Optional.ofNullable(unit.settings().get(name)).ifPresent(value -> figures.put(name, value)));
        unit.results().forEach(figures::putIfAbsent);
        List<String> lines = new ArrayList<>(unit.type().equals(unit.name()) ? List.of() : List.of(unit.type()));
        figures.entrySet().stream()
                .limit(FIGURES_IN_A_BOX)
                .forEach(one -> lines.add(HtmlFormat.words(one.getKey()) + " " + HtmlFormat.value(one.getValue())));
        return new Box(unit.name(), Kind.UNIT, lines);
    }

    private Arrow arrow(int index) {
        PipeResult pipe = plant.streams().get(index);
        List<String> lines = new ArrayList<>();
        lines.add(HtmlFormat.perDay(pipe.volumeFlowM3PerS()) + " m³/d");
        lines.add(concentration(salinity.of(pipe)) + (onePressure ? "" : ", " + HtmlFormat.bar(pipe.water()) + " bar"));
        if (HtmlFormat.isWorthShowing(pipe.pumpPowerW(), plant)) {
            lines.add("pump " + HtmlFormat.kilowatts(pipe.pumpPowerW()) + " kW");
        }
        if (HtmlFormat.isWorthShowing(pipe.recoveredPowerW(), plant)) {
            lines.add("recovers " + HtmlFormat.kilowatts(pipe.recoveredPowerW()) + " kW");
        }
        String title = HtmlFormat.streamNumber(index)
                + port(pipe.from()).map(port -> " " + port).orElse("")
                + port(pipe.to()).map(port -> " to " + port + " inlet").orElse("");
        double thickness = 1.2 + 3.3 * Math.sqrt(pipe.water().flowKgPerS() / largestFlow);
        return new Arrow(
                owner(pipe.from()), owner(pipe.to()), title, lines, band(pipe).colour(), thickness);
    }

    private String concentration(double value) {
        return HtmlFormat.concentration(value) + " " + salinity.unit();
    }

    private Band band(PipeResult pipe) {
        return BANDS.stream()
                .filter(band -> salinity.of(pipe) < band.below())
                .findFirst()
                .orElse(BANDS.get(0));
    }

    private static String owner(String end) {
        return end.split("\\.", 2)[0];
    }

    private static Optional<String> port(String end) {
        return end.contains(".")
                ? Optional.of(HtmlFormat.words(end.substring(end.indexOf('.') + 1)))
                : Optional.empty();
    }
}
