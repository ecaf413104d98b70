package org.saltern.solve;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * Something that a case may have and that a method must provide for. A method lists the features that it covers, and is
 * given no case with another. Later releases add constants.
 */
@API(status = EXPERIMENTAL)
public enum Feature {
    UNIT_STRUCTURE("decisions that change a unit's equations"),
    PRESSURE("changes of pressure"),
    HEAT("differences of temperature"),
    SOLUTE_MASS("solutes that add mass"),
    DEEP_FLUID("fluids too complex to bound"),
    PROCEDURE("procedures with their own inner solver"),
    JAVA_FUNCTION("plain Java inside equations"),
    CHEMISTRY_LIMIT("limits on scaling or pH"),
    CONSTRAINT("constraints"),
    PIPE_PRICE("prices or least flows of pipes"),
    COST_MODEL("plant cost models"),
    COST_STRUCTURE("decisions that change a cost model's equations"),
    COST_PER_FREE_VOLUME("a cost per m3 of a free flow"),
    COST_PER_MASS("a cost per tonne"),
    PHYSICAL_OBJECTIVE("energy, intake or discharge as the objective");

    /** What a case could have when methods did not yet list their features, and so what such a method is taken to cover. */
    public static final Set<Feature> BASIC =
            Collections.unmodifiableSet(EnumSet.range(UNIT_STRUCTURE, PHYSICAL_OBJECTIVE));

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    /** As a message or the manual names it. */
    public String words() {
        return words;
    }
}
