package org.saltern.result;

import org.saltern.water.WaterStream;

/**
 * What a source gives or a sink receives.
 *
 * @param role as in the case, such as {@code intake}, {@code product} or {@code discharge}
 * @param tds all dissolved solids, in kg per kg of flow
 */
public record TerminalResult(String name, String role, WaterStream water, double volumeFlowM3PerS, double tds) {}
