package org.saltern.internal.guard;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.input.Spelling;

/** Which of Saltern's artifacts brings each plugin, so that an application without it is told what to add. */
public final class Artifacts {
    public static final String SALT_PROCESSES = "saltern-salt-processes";
    public static final String SOLVERS = "saltern-solvers-builtin";
    public static final String RUNNER = "saltern-runner";

    /** By artifact, then by the kind of plugin. */
    private static final Map<String, Map<String, List<String>>> IDS = Map.of(
            "saltern-membranes",
            Map.of(
                    "unit type",
                            List.of(
                                    "ed-stack",
                                    "nf-correlation",
                                    "nf-dspm",
                                    "post-treatment",
                                    "pro",
                                    "ro-hollow-fibre",
                                    "ro-shortcut",
                                    "ro-spiral"),
                    "cost model", List.of("membrane-plant", "ro-plant"),
                    "method", List.of("ro-train")),
            SALT_PROCESSES,
            Map.of(
                    "unit type",
                            List.of(
                                    "ca-crystalliser",
                                    "crystalliser",
                                    "dosing",
                                    "evaporation-pond",
                                    "evaporator",
                                    "mg-crystalliser",
                                    "pond-crystalliser",
                                    "salt-process",
                                    "softener"),
                    "fluid", List.of("pitzer"),
                    "chemistry model", List.of("pitzer")),
            "saltern-thermal",
            Map.of("unit type", List.of("med", "med-tvc")),
            SOLVERS,
            Map.of(
                    "method", List.of("bound-contraction", "branch-and-bound", "metamodel", "network", "search"),
                    "back end", List.of("ojalgo", "simplex"),
                    "format", List.of("gams", "osil")),
            "saltern-solvers-ortools",
            Map.of("back end", List.of("glop")));

    private Artifacts() {}

    /** As {@link Spelling#unknown}, unless the id is spelt right and its artifact is missing. */
    public static String unknown(String kind, String id, Collection<String> installed) {
        Optional<String> artifact = IDS.entrySet().stream()
                .filter(one -> one.getValue().getOrDefault(kind, List.of()).contains(id))
                .map(Map.Entry::getKey)
                .findFirst();
        if (artifact.isPresent()) {
            return "the " + kind + " '" + id + "' is not installed; " + add(artifact.get());
        }
        boolean isSlip = Spelling.closest(id, installed).isPresent();
        return Spelling.unknown(kind, id, installed)
                + (isSlip ? "" : " (if it is a plugin's, give its jar to --plugins, or put it on the class path)");
    }

    /** The advice that ends a message. */
    public static String add(String artifact) {
        return "add " + artifact + " to the class path";
    }
}
