package org.saltern.internal.read.document;

import java.util.Optional;
import org.saltern.input.Case;
import org.saltern.input.Spelling;
import org.saltern.input.Value;

/** Applies {@code when}: changes to a case that hold only once a parameter has been given a value. */
public final class Conditions {
    public static final String SCHEMA = "$schema";

    private Conditions() {}

    /** The case with those changes made, and without that section or what only studies and editors read. */
    public static Case applied(Case input, Findings findings) {
        Case changed =
                new Case(input.document().without("when").without("uncertain").without(SCHEMA));
        int changes = 0;
        for (Node condition :
                Node.root(input.document(), findings).section("when").entries()) {
            Optional<Value> parameter = input.parameters().get(condition.key());
            if (parameter.isEmpty()) {
                condition.faultAtKey(Spelling.unknown(
                        "parameter", condition.key(), input.parameters().keys()));
            } else if (!Parameters.isUnset(parameter.get())) {
                for (Node change : condition.entries()) {
                    CaseLimit.CHANGES.check(++changes, change);
                    Case before = changed;
                    changed = findings.attempt(() -> before.with(change.key(), change.value()))
                            .orElse(before);
                }
            }
        }
        return changed;
    }
}
