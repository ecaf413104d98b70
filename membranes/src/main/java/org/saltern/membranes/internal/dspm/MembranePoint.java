package org.saltern.membranes.internal.dspm;

import java.util.List;

/**
 * The solution at one point of a membrane. Concentrations are in mol/m3, in the order of the solutes.
 *
 * @param pore for each solute, its concentration at equally spaced nodes from the pore's entrance to its exit
 * @param porePotential at the same nodes, in units of R T/F, above that of the feed at the wall
 */
public record MembranePoint(
        double fluxMPerS,
        List<Double> permeate,
        List<Double> wall,
        List<List<Double>> pore,
        List<Double> porePotential) {}
