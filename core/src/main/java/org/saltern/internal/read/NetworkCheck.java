package org.saltern.internal.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.saltern.internal.plant.BuildOrder;
import org.saltern.internal.read.document.Findings;
import org.saltern.internal.read.document.Node;
import org.saltern.solve.Superstructure;
import org.saltern.unit.Role;

/** Drops the candidate units that can never work, and reports a network that can never make a plant. */
final class NetworkCheck {
    private static final Set<Role> DESALTED = Set.of(Role.FRESH, Role.FILTERED, Role.DISTILLATE);

    private final Ports ports;
    private final ConnectionReader connections;
    private final Superstructure all;
    private final BitSet usable = new BitSet();

    NetworkCheck(Ports ports, ConnectionReader connections, Superstructure all) {
        this.ports = ports;
        this.connections = connections;
        this.all = all;
        usable.set(0, all.pipes().size());
    }

    /** The pipes that some plant could use. */
    List<Superstructure.Pipe> usablePipes(Findings findings) {
        int faults = findings.faultCount();
        reportLooseOutlets();
        if (findings.faultCount() == faults) {
            reportClosedLoops();
        }
        if (findings.faultCount() == faults) {
            Map<Integer, String> reasons = dropUnworkableUnits();
            reportEmptySlots(reasons, findings);
            reportUnfedSinks();
        }
        return usable.stream().mapToObj(all.pipes()::get).toList();
    }

    private void reportLooseOutlets() {
        for (int outlet = 0; outlet < all.outlets().size(); outlet++) {
            Superstructure.Port port = all.outlets().get(outlet);
            boolean needed = port.unit() == Superstructure.TERMINAL
                    ? port.needsFlow() || connections.listedAt(outlet).isEmpty()
                    : isOnlyCandidate(port.unit()) && isFed(port.unit());
            if (needed && port.pipes().isEmpty()) {
                Role role = ports.outlet(outlet).roles().iterator().next();
                place(outlet)
                        .faultAtKey("the water from " + port.name()
                                + " has nowhere to go; list its destinations under 'connections', or add a sink or unit that accepts "
                                + role.name().toLowerCase(Locale.ROOT) + " water");
            }
        }
    }

    private boolean isOnlyCandidate(int unit) {
        return all.slots().get(all.units().get(unit).slot()).units().size() == 1;
    }

    private boolean isFed(int unit) {
        return all.units().get(unit).inlets().stream()
                .allMatch(inlet -> isUsed(all.inlets().get(inlet)));
    }

    /** A loop is closed if no water can leave it, or if brine can leave it only by being desalted. */
    private void reportClosedLoops() {
        BitSet drained = all.drained(usable);
        BitSet brinePipes = new BitSet();
        BitSet trapped = new BitSet();
        usable.stream().filter(pipe -> isBrine(all.pipes().get(pipe).outlet())).forEach(brinePipes::set);
        for (int unit = 0; unit < all.units().size(); unit++) {
            List<Integer> outlets = all.units().get(unit).outlets();
            boolean makesBrine = outlets.stream()
                    .anyMatch(port -> isBrine(port) && isUsed(all.outlets().get(port)));
            trapped.set(unit, makesBrine && outlets.stream().allMatch(port -> isBrine(port) || isDesalted(port)));
        }
        for (int before = -1; before != trapped.cardinality(); ) {
            before = trapped.cardinality();
            brinePipes.stream()
                    .filter(pipe ->
                            all.unitBefore(pipe) >= 0 && (all.unitAfter(pipe) < 0 || !trapped.get(all.unitAfter(pipe))))
                    .forEach(pipe -> trapped.clear(all.unitBefore(pipe)));
        }
        IntPredicate looped = BuildOrder.looped(all, usable);
        List<Integer> closed = usable.stream()
                .filter(pipe -> all.unitBefore(pipe) >= 0 && looped.test(all.unitBefore(pipe)))
                .filter(pipe -> !drained.get(all.unitBefore(pipe))
                        || (brinePipes.get(pipe) && trapped.get(all.unitBefore(pipe))))
                .map(pipe -> all.pipes().get(pipe).outlet())
                .boxed()
                .toList();
        if (!closed.isEmpty()) {
            String names = closed.stream()
                    .map(outlet -> all.outlets().get(outlet).name())
                    .distinct()
                    .collect(Collectors.joining(", "));
            place(closed.get(closed.size() - 1))
                    .faultAtKey("a loop with no exit: the water from " + names
                            + " only goes round, and never reaches a sink; add a pipe to one");
        }
    }

    private boolean isBrine(int outlet) {
        return ports.outlet(outlet).roles().contains(Role.BRINE);
    }

    private boolean isDesalted(int outlet) {
        return DESALTED.containsAll(ports.outlet(outlet).roles());
    }

    private Map<Integer, String> dropUnworkableUnits() {
        Map<Integer, String> reasons = new HashMap<>();
        for (int before = -1; before != reasons.size(); ) {
            before = reasons.size();
            BitSet reached = all.installed(usable);
            for (int i = 0; i < all.units().size(); i++) {
                int unit = i;
                flaw(unit, reached).ifPresent(reason -> reasons.putIfAbsent(unit, reason));
            }
            IntStream.range(0, all.pipes().size())
                    .filter(pipe ->
                            reasons.containsKey(all.unitBefore(pipe)) || reasons.containsKey(all.unitAfter(pipe)))
                    .forEach(usable::clear);
        }
        return reasons;
    }

    private Optional<String> flaw(int unit, BitSet reached) {
        Superstructure.Unit candidate = all.units().get(unit);
        for (int inlet : candidate.inlets()) {
            if (!reached.get(unit) || !isUsed(all.inlets().get(inlet))) {
                return Optional.of("no water reaches " + all.inlets().get(inlet).name());
            }
        }
        return candidate.outlets().stream()
                .map(all.outlets()::get)
                .filter(port -> !isUsed(port))
                .findFirst()
                .map(port -> "the water from " + port.name() + " has nowhere to go");
    }

    private void reportEmptySlots(Map<Integer, String> reasons, Findings findings) {
        for (Superstructure.Slot slot : all.slots()) {
            if (reasons.keySet().containsAll(slot.units())) {
                int first = slot.units().get(0);
                String reason = reasons.getOrDefault(first, "");
                if (slot.optional()) {
                    findings.warn(slot.name() + " is never used: " + reason);
                } else {
                    Ports.End inlet =
                            ports.inlet(all.units().get(first).inlets().get(0));
                    inlet.node().faultAtKey(reason + "; connect it, remove it, or make it optional");
                }
            }
        }
    }

    private void reportUnfedSinks() {
        for (int inlet = 0; inlet < all.inlets().size(); inlet++) {
            Superstructure.Port port = all.inlets().get(inlet);
            if (port.needsFlow() && !isUsed(port)) {
                ports.inlet(inlet).node().faultAtKey("this sink needs water, but no pipe brings any; connect it");
            }
        }
    }

    private boolean isUsed(Superstructure.Port port) {
        return port.pipes().stream().anyMatch(usable::get);
    }

    private Node place(int outlet) {
        return connections.listedAt(outlet).orElse(ports.outlet(outlet).node());
    }
}
