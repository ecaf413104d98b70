package org.saltern.membranes.internal.spiral.bound;

import java.util.List;

/**
 * Encloses the outputs of a stage with a given number of elements over a box, for each kg of its fresh feed.
 *
 * @param brine the flow passed on
 * @param saltPassed into the permeate
 * @param saltKept in the brine passed on
 * @param vessels for each kg/s
 * @param cost at most that of its vessels, elements and recycle pump, in USD a year for each kg/s
 * @param limits none may be above zero
 */
record StageEnclosure(
        int elements,
        AffineForm brine,
        AffineForm brineSalinity,
        AffineForm brinePa,
        AffineForm saltPassed,
        AffineForm saltKept,
        AffineForm vessels,
        AffineForm cost,
        List<AffineForm> limits) {}
