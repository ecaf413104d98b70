package org.saltern.runner.internal.figures;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.saltern.result.CaseSummary.DefaultInUse;
import org.saltern.setting.Provenance;

/** A default in use that no publication backs. */
public record AssumedDefault(String setting, String value, String why) {
    /** Each with the names of its owners. Units of one type share their defaults, which are worth reading once. */
    public static Map<AssumedDefault, Set<String>> among(List<DefaultInUse> defaults) {
        Map<AssumedDefault, Set<String>> owners = new LinkedHashMap<>();
        for (DefaultInUse used : defaults) {
            if (isAssumed(used)) {
                AssumedDefault assumed = new AssumedDefault(
                        used.setting(), used.value(), used.provenance().note());
                owners.computeIfAbsent(assumed, first -> new LinkedHashSet<>()).add(used.owner());
            }
        }
        return owners;
    }

    /** How many of the defaults are published or inferred. */
    public static long others(List<DefaultInUse> defaults) {
        return defaults.stream().filter(used -> !isAssumed(used)).count();
    }

    private static boolean isAssumed(DefaultInUse used) {
        return used.provenance().kind() == Provenance.Kind.ASSUMED;
    }
}
