package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.saltern.input.Spelling;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.read.document.CaseLimit;
import org.saltern.internal.read.document.Node;
import org.saltern.solve.Superstructure;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;

/** The outlets and inlets of a case, and the names by which it refers to them. */
final class Ports {
    /**
     * An outlet with its one role, or an inlet with the roles it accepts.
     *
     * @param port empty for a source or sink
     * @param only whether its owner has no other port on this side
     * @param node the source, sink or slot
     */
    record End(String owner, String port, boolean only, int unit, int slot, Set<Role> roles, Node node) {
        String name() {
            return only ? owner : owner + "." + port;
        }

        boolean answersTo(String name, boolean ownerMeansAll) {
            return name.startsWith(owner)
                    && (name.equals(owner) ? only || ownerMeansAll : name.equals(owner + "." + port));
        }
    }

    /** {@link #outletsNamed} or {@link #inletsNamed}. */
    interface Lookup {
        List<Integer> named(String name, boolean ownerMeansAll, Consumer<String> fault);
    }

    private static final int TERMINAL = Superstructure.TERMINAL;
    private static final Set<Role> PRODUCT =
            Set.of(Role.RAW, Role.FRESH, Role.FILTERED, Role.DISTILLATE, Role.FINISHED);
    private static final Set<Role> DISCHARGE = Set.of(Role.USED, Role.FILTERED, Role.BRINE, Role.SOFTENED, Role.PURGE);

    private final List<End> outlets = new ArrayList<>();
    private final List<End> inlets = new ArrayList<>();
    private final Set<String> owners = new HashSet<>();
    /** Owners whose ports are not known, so that references to them are not reported as well. */
    private final Set<String> broken = new HashSet<>();

    List<End> outlets() {
        return outlets;
    }

    List<End> inlets() {
        return inlets;
    }

    End outlet(int index) {
        return outlets.get(index);
    }

    End inlet(int index) {
        return inlets.get(index);
    }

    String nameOfPipe(int outlet, int inlet) {
        return outlet(outlet).name() + " -> " + inlet(inlet).name();
    }

    void addSource(Node node, String role) {
        claimName(node);
        Role given = role.equals(Plant.Source.INTAKE) ? Role.RAW : Role.valueOf(role.toUpperCase(Locale.ROOT));
        outlets.add(new End(node.key(), "", true, TERMINAL, TERMINAL, Set.of(given), node));
    }

    void addSink(Node node, String role) {
        claimName(node);
        Set<Role> accepts = switch (role) {
            case Plant.Sink.PRODUCT -> PRODUCT;
            case Plant.Sink.DISCHARGE -> DISCHARGE;
            default -> Set.of(Role.values());
        };
        inlets.add(new End(node.key(), "", true, TERMINAL, TERMINAL, accepts, node));
    }

    void addSlot(int slot, UnitReader.SlotDraft draft, List<Plant.Unit> units) {
        Node node = draft.node();
        String name = node.key();
        claimName(node);
        if (draft.broken()) {
            broken.add(name);
        }
        for (int unit : draft.units()) {
            List<UnitDeclaration.Inlet> in = units.get(unit).declaration().inlets();
            List<UnitDeclaration.Outlet> out = units.get(unit).declaration().outlets();
            in.forEach(
                    port -> inlets.add(new End(name, port.name(), in.size() == 1, unit, slot, port.accepts(), node)));
            out.forEach(port ->
                    outlets.add(new End(name, port.name(), out.size() == 1, unit, slot, Set.of(port.role()), node)));
        }
    }

    private void claimName(Node node) {
        String name = node.key();
        CaseLimit.NAME.check(name.length(), node);
        if (name.isBlank()
                || name.contains(".")
                || name.startsWith("$")
                || name.equals("all")
                || name.equals("others")) {
            node.faultAtKey("a name cannot be empty, hold a dot, start with $, or be 'all' or 'others'");
            broken.add(name);
        } else if (!owners.add(name)) {
            node.faultAtKey("the name '" + name + "' is already that of another source, sink or unit");
            broken.add(name);
        }
    }

    /** The outlets that a name stands for: several if a slot has several candidates. */
    List<Integer> outletsNamed(String name, boolean ownerMeansAll, Consumer<String> fault) {
        return named(outlets, "outlet", name, ownerMeansAll, fault);
    }

    List<Integer> inletsNamed(String name, boolean ownerMeansAll, Consumer<String> fault) {
        return named(inlets, "inlet", name, ownerMeansAll, fault);
    }

    private List<Integer> named(
            List<End> ends, String side, String name, boolean ownerMeansAll, Consumer<String> fault) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < ends.size(); i++) {
            if (ends.get(i).answersTo(name, ownerMeansAll)) {
                found.add(i);
            }
        }
        String owner = name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
        if (found.isEmpty() && !broken.contains(owner) && !broken.contains(name)) {
            List<String> own = ends.stream()
                    .filter(end -> end.owner().equals(owner))
                    .map(End::name)
                    .distinct()
                    .toList();
            if (own.isEmpty() && owners.contains(owner)) {
                fault.accept("'" + owner + "' has no " + side + ": water only leaves a source, and only enters a sink");
            } else if (name.equals(owner) && !own.isEmpty()) {
                fault.accept("'" + owner + "' has several " + side + "s; name one of: " + String.join(", ", own));
            } else {
                fault.accept(Spelling.unknown(
                        side,
                        name,
                        own.isEmpty() ? ends.stream().map(End::name).distinct().toList() : own));
            }
        }
        return found;
    }
}
