package org.saltern.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One RO stage with nothing to decide. Tests refer to its line numbers. */
final class SmallPlant {
    static final String TEXT = """
            format: 1
            title: One stage
            parameters:
              demand: 10000 m3/d
              limit: 1000 mg/L
              water: typical
            sources:
              sea: {water: $water}
            sinks:
              product: {flow: $demand, max: {TDS: $limit}}
              outfall: {}
            units:
              ro: {type: ro-shortcut, recovery: 0.4, pressure: 70 bar}
            connections:
              sea: [ro]
              ro.permeate: [product]
              ro.brine: [outfall]
            costing: {power_price: 0.05 USD/kWh}
            objective: {cost_per_m3_of: product}
            """;

    static final String FREE_RECOVERY = "units.ro.recovery={min: 0.2, max: 0.5}";

    private SmallPlant() {}

    static Path in(Path folder) throws IOException {
        return Files.writeString(folder.resolve("plant.yaml"), TEXT);
    }

    static Path in(Path folder, String written, String instead) throws IOException {
        return Files.writeString(folder.resolve("plant.yaml"), TEXT.replace(written, instead));
    }
}
