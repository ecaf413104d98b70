/** Nanofiltration by the Donnan steric pore model with dielectric exclusion: one point of a membrane, and the unit. */
package org.saltern.membranes.internal.dspm;
