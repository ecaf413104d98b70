/** Nanofiltration by the Donnan steric pore model with dielectric exclusion: one point of a membrane, and the unit. */
@NullMarked
package org.saltern.membranes.internal.dspm;

import org.jspecify.annotations.NullMarked;
