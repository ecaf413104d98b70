package org.saltern.cli.internal.reproduce;

import java.util.Optional;

/**
 * A published value and the computed one.
 *
 * @param computed empty if no design that meets the limits was found
 */
record Comparison(Publication.Claim claim, Optional<Double> computed) {
    /** How the two numbers stand to each other. */
    enum Verdict {
        AGREES,
        /** Beyond the tolerance, for a reason that the publication's file gives. */
        KNOWN_MISFIT,
        MISFIT,
        NO_DESIGN
    }

    Optional<Double> difference() {
        return computed.map(value -> value - claim.expected().doubleValue());
    }

    Verdict verdict() {
        if (computed.isEmpty()) {
            return Verdict.NO_DESIGN;
        }
        if (Math.abs(difference().orElseThrow()) <= claim.tolerance()) {
            return Verdict.AGREES;
        }
        return claim.knownMisfit().isEmpty() ? Verdict.MISFIT : Verdict.KNOWN_MISFIT;
    }
}
