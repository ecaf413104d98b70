package org.saltern.internal.plugin;

import java.util.List;
import java.util.stream.Stream;

/** The keys that a case may give any unit, and that no unit type may therefore use for a setting. */
public final class UnitKeys {
    public static final String SATURATION_LIMITS = "max_saturation_index";

    /** These say how a slot is chosen and connected, and so have no place in a fixed design. */
    public static final List<String> OF_SLOT = List.of("one_of", "optional", "recycle", "from", "forbid");

    /** What every candidate takes beside the settings of its type. */
    public static final List<String> OF_CANDIDATE = List.of("type", "position", SATURATION_LIMITS);

    public static final List<String> ALL =
            Stream.concat(OF_CANDIDATE.stream(), OF_SLOT.stream()).toList();

    private UnitKeys() {}
}
