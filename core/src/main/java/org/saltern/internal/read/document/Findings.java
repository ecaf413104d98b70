package org.saltern.internal.read.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.internal.plant.CostIndex;
import org.saltern.result.CaseSummary;

/** The faults, warnings and defaults in use that are collected while a case is read. */
public final class Findings {
    private static final int MOST_FAULTS = 200;
    private static final int LONGEST_PATH = 120;

    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<Fault> faultyPlaces = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private final List<CaseSummary.DefaultInUse> defaults = new ArrayList<>();
    private int reported;
    private CostIndex costIndex = CostIndex.BUNDLED;

    public Findings() {}

    public Findings(List<String> firstWarnings) {
        warnings.addAll(firstWarnings);
    }

    /** A value that is used in several places, through a parameter or an alias, is reported once. */
    public void fault(Origin origin, String path, String message) {
        reported++;
        if (faultyPlaces.add(new Fault(origin, message)) || origin.equals(Origin.CODE)) {
            faults.add(new Fault(origin, path.isEmpty() ? message : shortened(path) + ": " + message));
        }
        if (faults.size() > MOST_FAULTS) {
            List<Fault> first = new ArrayList<>(inOrder(faults.stream().limit(MOST_FAULTS)));
            first.add(new Fault(origin, "reading stops here, after " + MOST_FAULTS + " faults"));
            throw new InvalidInputException(first);
        }
    }

    static String shortened(String path) {
        return path.length() > LONGEST_PATH ? path.substring(0, LONGEST_PATH) + "..." : path;
    }

    /** What a step gives; empty if it refuses its input, whose faults are then noted. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.ofNullable(step.get());
        } catch (InvalidInputException refusal) {
            reported++;
            faults.addAll(refusal.faults());
            return Optional.empty();
        }
    }

    public void found(CostIndex index) {
        costIndex = index;
    }

    public CostIndex costIndex() {
        return costIndex;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Something that a water holds and the plant is not designed for. */
    public void ignores(String substance) {
        ignored.add(substance);
    }

    void usesDefault(CaseSummary.DefaultInUse use) {
        defaults.add(use);
    }

    /** Rises with every fault, repeated ones included. */
    public int faultCount() {
        return reported;
    }

    public void throwIfFaulty() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(inOrder(faults.stream()));
        }
    }

    private static List<Fault> inOrder(Stream<Fault> faults) {
        return faults.sorted(
                        Comparator.comparing((Fault fault) -> fault.origin().source())
                                .thenComparingInt(fault -> fault.origin().line())
                                .thenComparingInt(fault -> fault.origin().column()))
                .toList();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> ignored() {
        return List.copyOf(ignored);
    }

    public List<CaseSummary.DefaultInUse> defaults() {
        return List.copyOf(defaults);
    }
}
