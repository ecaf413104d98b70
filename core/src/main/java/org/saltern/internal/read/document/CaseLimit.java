package org.saltern.internal.read.document;

import java.util.Locale;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/** How large a case may be. Reading stops at the first limit that is passed, before it costs time or memory. */
public enum CaseLimit {
    VALUES(500_000, "keys and values, with the parameters filled in"),
    CHARACTERS(8_000_000, "characters, with the parameters filled in"),
    DEPTH(64, "maps, lists and parameters inside each other"),
    ENTRIES(10_000, "entries in one map or list"),
    TEXT(20_000, "characters in one key or value"),
    NAME(200, "characters in a name"),
    CHANGES(1000, "changes under 'when'"),
    STREAMS(1000, "entries, table rows included"),
    UNITS(500, "units, counting each type of a one_of"),
    SPECIES(200, "declared species"),
    PIPES(250_000, "candidate pipes"),
    OPERATIONS(1_000_000, "operations in the units' equations; use fewer units, elements, effects or species"),
    TERMS(500, "terms in one relation"),
    ALL_TERMS(10_000, "terms in all relations together");

    private final int most;
    private final String counted;

    CaseLimit(int most, String counted) {
        this.most = most;
        this.counted = counted;
    }

    public void check(long count, Node place) {
        if (count > most) {
            check(count, place.keyOrigin(), place.path());
        }
    }

    public void check(long count, Origin origin, String path) {
        if (count > most) {
            throw new InvalidInputException(
                    origin,
                    (path.isEmpty() ? "" : Findings.shortened(path) + ": ")
                            + String.format(Locale.ROOT, "over the limit of %,d %s", most, counted));
        }
    }
}
