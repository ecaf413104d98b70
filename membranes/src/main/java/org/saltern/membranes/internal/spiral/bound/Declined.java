package org.saltern.membranes.internal.spiral.bound;

/** A case is outside the assumptions of the bound. The message is a clause that says why. */
final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;

    Declined(String clause) {
        super(clause, null, false, false);
    }

    static void unless(boolean holds, String clause) {
        if (!holds) {
            throw new Declined(clause);
        }
    }
}
