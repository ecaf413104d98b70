package org.saltern.builder;

import java.util.List;
import org.saltern.input.Value;

/** A relation between two {@link Amount}s that every design must meet. */
public final class Constraint {
    final Value relation;

    final List<Part> parts;

    Constraint(Value relation, List<Part> parts) {
        this.relation = relation;
        this.parts = parts;
    }
}
