package org.saltern.internal.simulate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
import org.saltern.quantity.Dimension;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.TerminalResult;

/** Spots a design that has shrunk to nothing or grown without end, because its case does not fix a size. */
public final class PlantSize {
    // Far below any laboratory rig, and far above any plant.
    private static final double NOTHING_KG_PER_S = 1e-9;
    private static final double ENDLESS_KG_PER_S = 1e7;

    private PlantSize() {}

    /** What can be said before solving. */
    public static Optional<String> advice(Plant plant) {
        boolean sized = Stream.concat(
                                plant.sources().stream().map(Plant.Source::flow),
                                plant.sinks().stream().map(Plant.Sink::flow))
                        .anyMatch(flow -> flow.min() > 0 || Double.isFinite(flow.max()))
                || !plant.constraints().isEmpty()
                || plant.units().stream().map(Plant.Unit::settings).anyMatch(PlantSize::givesAFlow);
        return sized
                ? Optional.empty()
                : Optional.of(
                        "no source or sink has a flow, so the best plant may be empty or endless; give one a flow");
    }

    private static boolean givesAFlow(SettingValues settings) {
        return settings.flattened().entrySet().stream()
                .anyMatch(entry -> settings.origins().containsKey(entry.getKey().replaceFirst("\\..*", ""))
                        && entry.getValue() instanceof SettingValues.Amount amount
                        && List.of(Dimension.MASS_FLOW, Dimension.VOLUME_FLOW)
                                .contains(amount.shownIn().dimension()));
    }

    static Optional<String> warning(List<PipeResult> pipes) {
        return pipes.stream().allMatch(pipe -> pipe.water().flowKgPerS() < NOTHING_KG_PER_S)
                ? Optional.of("the plant carries next to no water, since none is demanded and none pays;"
                        + " give a sink or a source a flow")
                : Optional.empty();
    }

    /** Such figures describe no plant, so they are not reported as a design. */
    public static void refuseEndless(Plant plant, Result searched) {
        List<TerminalResult> drawn = searched.plant()
                .filter(found -> searched.status().meetsLimits())
                .map(PlantResult::sources)
                .orElse(List.of());
        for (int i = 0; i < drawn.size(); i++) {
            Plant.Source source = plant.sources().get(i);
            if (Double.isInfinite(source.flow().max()) && drawn.get(i).water().flowKgPerS() > ENDLESS_KG_PER_S) {
                throw new InvalidInputException(
                        place(plant.input().document(), source.name()),
                        "sources." + source.name() + ": the objective falls without end as this flow grows, so there is"
                                + " no best design; give it a flow or a largest one, as in flow: {max: 50000 m3/d}");
            }
        }
    }

    private static Origin place(Value.Table document, String source) {
        return document.get("sources").orElse(null) instanceof Value.Table sources
                ? sources.get(source).orElse(sources).origin()
                : document.origin();
    }
}
