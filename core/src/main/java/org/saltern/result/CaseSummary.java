package org.saltern.result;

import java.util.List;
import org.saltern.setting.Provenance;

/**
 * What a valid case leaves open and takes for granted.
 *
 * @param decisions each in words; none if the case is a plain flowsheet
 * @param defaults every default in use
 */
public record CaseSummary(
        String title,
        List<String> species,
        int units,
        int candidatePipes,
        List<String> decisions,
        List<DefaultInUse> defaults,
        List<String> warnings) {
    /**
     * A setting that the case does not give.
     *
     * @param owner the unit, or the section of the case
     * @param type the unit type or cost model; empty for a section
     */
    public record DefaultInUse(String owner, String type, String setting, String value, Provenance provenance) {}

    public CaseSummary {
        species = List.copyOf(species);
        decisions = List.copyOf(decisions);
        defaults = List.copyOf(defaults);
        warnings = List.copyOf(warnings);
    }
}
