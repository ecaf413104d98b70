package org.saltern.membranes.internal.spiral.bound;

import org.saltern.numeric.Interval;

/**
 * A range of operating points of one stage.
 *
 * @param salinity of its fresh feed
 * @param perKg its vessels for each kg/s that enters them
 * @param saltAdded how much the recycle raises the salinity
 */
record Box(Interval salinity, Interval pressurePa, Interval perKg, Interval saltAdded) {}
