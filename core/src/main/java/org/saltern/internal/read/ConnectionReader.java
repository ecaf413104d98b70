package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.saltern.internal.read.document.CaseLimit;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Quantities;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.solve.Superstructure;

/** Reads {@code connections}, {@code from} and {@code forbid} into candidate pipes. */
final class ConnectionReader {
    private static final String ALL = "all";
    private static final double SHARE_TOLERANCE = 1e-6;

    private final Ports ports;
    private final List<UnitReader.SlotDraft> slots;
    /** By outlet, then by inlet; the value is the fixed share. */
    private final List<Map<Integer, OptionalDouble>> candidates = new ArrayList<>();

    private final Map<Integer, Node> listedAt = new HashMap<>();
    private final Set<Integer> withFixedShares = new HashSet<>();
    private final Set<Integer> idleSlots = new HashSet<>();
    private final Node connections;
    private int offered;

    ConnectionReader(Ports ports, List<UnitReader.SlotDraft> slots, Node connections) {
        this.connections = connections;
        this.ports = ports;
        this.slots = slots;
        ports.outlets().forEach(outlet -> candidates.add(new TreeMap<>()));
    }

    List<Superstructure.Pipe> read(Node forbid) {
        Optional<Node> others = connections.isWord(ALL) ? Optional.of(connections) : connections.get("others");
        if (connections.isTable()) {
            connections.entries().stream()
                    .filter(entry -> !entry.key().equals("others"))
                    .forEach(this::readOutlet);
        } else if (!connections.isWord(ALL)) {
            connections.fault("expected 'all', or a map from each outlet to where it may go");
        }
        others.filter(node -> node.choice("value", List.of(ALL)).isPresent())
                .ifPresent(node -> IntStream.range(0, candidates.size())
                        .filter(outlet -> !listedAt.containsKey(outlet))
                        .forEach(this::offerByRole));
        for (int inlet = 0; inlet < ports.inlets().size(); inlet++) {
            readFeeders(inlet);
        }
        for (Node entry : forbid.entries()) {
            Set<Integer> inlets = listed(entry, ports::inletsNamed, true);
            ports.outletsNamed(entry.key(), true, entry::faultAtKey)
                    .forEach(outlet -> inlets.forEach(inlet -> bar(outlet, inlet, entry)));
        }

        List<Superstructure.Pipe> pipes = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            int outlet = i;
            candidates.get(outlet).forEach((inlet, share) -> pipes.add(new Superstructure.Pipe(outlet, inlet, share)));
        }
        settleIdleSlots(pipes);
        return pipes;
    }

    /** A share of zero switches off what lies behind it, except for what water reaches by another way. */
    private void settleIdleSlots(List<Superstructure.Pipe> pipes) {
        Set<Integer> fed = new HashSet<>(Set.of(Superstructure.TERMINAL));
        addDownstream(fed, pipes);
        addDownstream(idleSlots, pipes);
        idleSlots.removeAll(fed);
    }

    private void addDownstream(Set<Integer> reached, List<Superstructure.Pipe> pipes) {
        for (int before = -1; before != reached.size(); ) {
            before = reached.size();
            for (Superstructure.Pipe pipe : pipes) {
                int to = ports.inlet(pipe.inlet()).slot();
                if (to != Superstructure.TERMINAL
                        && reached.contains(ports.outlet(pipe.outlet()).slot())) {
                    reached.add(to);
                }
            }
        }
    }

    /** Where the case says where an outlet goes, if it does. */
    Optional<Node> listedAt(int outlet) {
        return Optional.ofNullable(listedAt.get(outlet));
    }

    /** Whether shares of zero switch a slot off. */
    boolean mayIdle(int slot) {
        return idleSlots.contains(slot);
    }

    private void readOutlet(Node entry) {
        List<Integer> outlets = ports.outletsNamed(entry.key(), false, entry::faultAtKey);
        if (outlets.stream().anyMatch(listedAt::containsKey)) {
            entry.faultAtKey("this outlet is listed twice");
        }
        outlets.forEach(outlet -> listedAt.put(outlet, entry));
        if (entry.isWord(ALL)) {
            outlets.forEach(this::offerByRole);
        } else if (entry.isTable()) {
            readShares(entry, outlets);
        } else {
            offer(outlets, listed(entry, ports::inletsNamed, false), OptionalDouble.empty());
        }
    }

    private void readShares(Node entry, List<Integer> outlets) {
        withFixedShares.addAll(outlets);
        int faults = entry.findings().faultCount();
        Map<List<Integer>, Double> shares = new LinkedHashMap<>();
        for (Node target : entry.entries()) {
            double share = Quantities.si(target, Measure.NONE).orElse(0.0);
            if (share < 0 || share > 1) {
                target.fault("a share must be from 0 to 1, but is " + new Quantity(share, Measure.NONE));
            }
            shares.merge(ports.inletsNamed(target.key(), false, target::faultAtKey), share, Double::sum);
        }
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (faults == entry.findings().faultCount() && Math.abs(sum - 1) > SHARE_TOLERANCE) {
            entry.fault(
                    "the shares add up to " + new Quantity(sum, Measure.NONE).rounded(7) + ", but must add up to 1");
        }
        shares.forEach((inlets, share) -> {
            if (share > 0) {
                offer(outlets, inlets, OptionalDouble.of(share / sum));
            } else {
                inlets.forEach(inlet -> idleSlots.add(ports.inlet(inlet).slot()));
            }
        });
    }

    private void offerByRole(int outlet) {
        Ports.End from = ports.outlet(outlet);
        for (int inlet = 0; inlet < ports.inlets().size(); inlet++) {
            Ports.End to = ports.inlet(inlet);
            boolean toItself = from.slot() != Superstructure.TERMINAL && from.slot() == to.slot();
            if (to.roles().containsAll(from.roles())
                    && (!toItself || slots.get(from.slot()).recycle())) {
                offer(List.of(outlet), List.of(inlet), OptionalDouble.empty());
            }
        }
    }

    private void offer(List<Integer> outlets, Collection<Integer> inlets, OptionalDouble share) {
        for (int outlet : outlets) {
            for (int inlet : inlets) {
                Ports.End from = ports.outlet(outlet);
                Ports.End to = ports.inlet(inlet);
                boolean rivals = from.slot() == to.slot() && from.unit() != to.unit();
                if (!rivals && candidates.get(outlet).putIfAbsent(inlet, share) == null) {
                    CaseLimit.PIPES.check(++offered, connections);
                }
            }
        }
    }

    private void readFeeders(int inlet) {
        Node owner = ports.inlet(inlet).node();
        owner.get("from").ifPresent(from -> {
            Set<Integer> feeders = listed(from, ports::outletsNamed, true);
            for (int outlet = 0; outlet < candidates.size(); outlet++) {
                if (!feeders.contains(outlet)) {
                    bar(outlet, inlet, from);
                } else if (!withFixedShares.contains(outlet)) {
                    offer(List.of(outlet), List.of(inlet), OptionalDouble.empty());
                }
            }
        });
        owner.get("forbid")
                .ifPresent(forbid ->
                        listed(forbid, ports::outletsNamed, true).forEach(outlet -> bar(outlet, inlet, forbid)));
    }

    private static Set<Integer> listed(Node list, Ports.Lookup side, boolean ownerMeansAll) {
        Set<Integer> found = new LinkedHashSet<>();
        for (Node item : list.items()) {
            item.text().ifPresent(name -> found.addAll(side.named(name, ownerMeansAll, item::fault)));
        }
        return found;
    }

    private void bar(int outlet, int inlet, Node because) {
        OptionalDouble share = candidates.get(outlet).remove(inlet);
        if (share != null && share.isPresent()) {
            because.faultAtKey("this bars the pipe " + ports.nameOfPipe(outlet, inlet)
                    + ", to which 'connections' gives a fixed share");
        }
    }
}
