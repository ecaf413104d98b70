package org.saltern.membranes.internal.spiral;

import static org.saltern.setting.Provenance.assumed;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.quantity.Quantity;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/** The makers' limits that keep an element from fouling. The dirtier the feed, the stricter they are. */
final class DesignGuidelines {
    private static final String BY_ELEMENT = "by-element";
    private static final String RECALLED = "assumed, near FilmTec's guidelines";
    /** The areas of 8-inch elements, for which the flows are stated. */
    private static final double SMALL_M2 = 35;

    private static final double LARGE_M2 = 41;
    private static final double SEAWATER_TEST = 0.01;

    private record Guideline(
            String feed, double percent, double lmh, double feedM3PerH, double brineM3PerH, String source) {
        String note() {
            return feed + ": for an 8-inch element at most " + Quantity.of(percent, "%") + " recovery, "
                    + Quantity.of(lmh, "LMH") + " and " + Quantity.of(feedM3PerH, "m3/h") + " of feed, and at least "
                    + Quantity.of(brineM3PerH, "m3/h") + " of brine (" + source + ")";
        }
    }

    private static final List<Guideline> GUIDELINES = List.of(
            new Guideline("seawater", 13, 32, 14, 3.4, "published: FilmTec form 45-D01695, open intake"),
            new Guideline("seawater-uf", 15, 36, 16, 3.0, RECALLED),
            new Guideline("wastewater", 12, 24, 14, 4.1, RECALLED),
            new Guideline("surface", 15, 31, 15, 3.4, RECALLED),
            new Guideline("well", 19, 39, 17, 3.0, RECALLED),
            new Guideline("permeate", 30, 48, 17, 2.3, RECALLED));

    private static final Setting FEED_TYPE = Setting.choice(
                    "feed_type",
                    "Chooses the design guidelines",
                    Stream.concat(Stream.of(BY_ELEMENT), GUIDELINES.stream().map(Guideline::feed))
                            .toArray(String[]::new))
            .byDefault(BY_ELEMENT, assumed("seawater for an element tested on over 10,000 ppm, else surface"))
            .withNotes(GUIDELINES.stream().map(Guideline::note).toList());
    private static final Setting RECOVERY = limit("max_recovery", "", "Of any element", 0.01, 0.9);
    private static final Setting FLUX = limit("max_flux", "LMH", "Of any element", 1, 500);
    private static final Setting FEED = limit("max_feed_flow", "m3/h", "To a vessel", 0.01, 200);
    private static final Setting BRINE = limit("min_brine_flow", "m3/h", "From a vessel", 0.001, 100);
    private static final Setting LIMITS =
            Setting.group("limits", "In place of those of the feed type", RECOVERY, FLUX, FEED, BRINE);

    static final List<Setting> SETTINGS = List.of(FEED_TYPE, LIMITS);

    private DesignGuidelines() {}

    private static Setting limit(String name, String unit, String description, double least, double most) {
        return Setting.number(name, unit, description)
                .within(least, most)
                .fixed()
                .optional();
    }

    static VesselLimits limits(Settings settings, DataSheet sheet) {
        boolean brackish = sheet.rating() instanceof DataSheet.TestPoint test && test.saltFraction() <= SEAWATER_TEST;
        String chosen = settings.text(FEED_TYPE);
        String feed = !chosen.equals(BY_ELEMENT) ? chosen : brackish ? "surface" : "seawater";
        Guideline usual = GUIDELINES.stream()
                .filter(guideline -> guideline.feed().equals(feed))
                .findFirst()
                .orElseThrow();
        double size = sheet.areaM2() / Math.max(SMALL_M2, Math.min(LARGE_M2, sheet.areaM2()));
        Settings own = settings.group(LIMITS);
        double mostFeed = or(own, FEED, usual.feedM3PerH() * size);
        double leastBrine = or(own, BRINE, usual.brineM3PerH() * size);
        if (leastBrine >= mostFeed) {
            throw settings.refuse(LIMITS, "the least brine of a vessel is not below its most feed; change one of them");
        }
        VesselLimits.Rating rating =
                new VesselLimits.Rating(or(own, FLUX, usual.lmh()), or(own, RECOVERY, usual.percent() / 100), sheet);
        return new VesselLimits(
                VesselLimits.Basis.VOLUME,
                Optional.empty(),
                Expr.of(mostFeed),
                Expr.of(leastBrine),
                Optional.of(rating));
    }

    private static double or(Settings own, Setting limit, double usual) {
        return own.has(limit) ? own.constant(limit) : limit.unit().toSi(usual);
    }
}
