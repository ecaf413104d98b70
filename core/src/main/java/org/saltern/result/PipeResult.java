package org.saltern.result;

import org.saltern.water.WaterStream;

/**
 * A pipe with flow.
 *
 * @param from a source, or {@code unit.port}; a unit with one outlet has no port name
 * @param to a sink or a unit, with {@code .port} only if the unit has several inlets
 * @param water as it leaves the outlet
 * @param tds all dissolved solids, in kg per kg of flow
 * @param share of the outlet's flow
 */
public record PipeResult(
        String from,
        String to,
        WaterStream water,
        double volumeFlowM3PerS,
        double tds,
        double share,
        double pumpPowerW,
        double recoveredPowerW) {}
