package org.saltern.builder;

import org.jspecify.annotations.Nullable;
import org.saltern.input.Value;

/** A source, sink or unit at one step of its making. Each change gives a copy, which remembers what it was made from. */
record Part(String name, Section keys, @Nullable Part earlier) {
    Part(String name, Section keys) {
        this(name, keys, null);
    }

    static Part of(Inlet inlet) {
        if (inlet instanceof InletPort port) {
            return port.owner();
        }
        return inlet instanceof Sink sink ? sink.part : ((Unit) inlet).part;
    }

    static Part of(Outlet outlet) {
        if (outlet instanceof OutletPort port) {
            return port.owner();
        }
        return outlet instanceof Source source ? source.part : ((Unit) outlet).part;
    }

    Part changedTo(Section other) {
        return new Part(name, other, this);
    }

    /** Whether nothing is lost if this stands for the other: it was made from that, or says all that that says. */
    boolean covers(Part other) {
        for (Part step = this; step != null; step = step.earlier) {
            if (holds(step.keys.table(), other.keys.table())) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(Value whole, Value part) {
        if (part instanceof Value.Table table) {
            return table.entries().stream()
                    .allMatch(entry -> whole instanceof Value.Table all
                            && all.get(entry.key())
                                    .filter(own -> holds(own, entry.value()))
                                    .isPresent());
        }
        if (part instanceof Value.Items list) {
            return whole instanceof Value.Items all
                    && list.items().stream()
                            .allMatch(item -> all.items().stream().anyMatch(own -> holds(own, item)));
        }
        return whole instanceof Value.Scalar own && own.text().equals(((Value.Scalar) part).text());
    }
}
