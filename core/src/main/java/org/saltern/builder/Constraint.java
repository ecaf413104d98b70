package org.saltern.builder;

import org.saltern.input.Value;

/** A relation between two {@link Amount}s that every design must meet. */
public final class Constraint {
    private final Value relation;

    Constraint(Value relation) {
        this.relation = relation;
    }

    Value value() {
        return relation;
    }
}
