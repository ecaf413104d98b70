package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.runner.CaseFiles;
import org.saltern.solve.RunOptions;

/** Both formulations mix by one law, so the bound meets the design where temperature decides the cost. */
class HeatProofTest {
    private static final String BLEND = """
            format: 1
            fluid: %s
            sources:
              brine: {water: {TDS: 120000 ppm}, temperature: 80 C, flow: {max: 20 kg/s}, price: 1 USD/t}
              well: {water: {TDS: 100 ppm}, temperature: 20 C, flow: {max: 20 kg/s}}
            sinks:
              bath: {flow: 10 kg/s}
            connections: {brine: [bath], well: [bath]}
            constraints: {warm: bath.temperature >= 50 C}
            costing: {hours: 8000 h}
            """;

    /** Sharqawy et al. 2010 give 3.63 kJ/(kg K) at 120 g/kg and 4.18 for fresh water: 4.18 / (4.18 + 3.63) is brine. */
    @ParameterizedTest
    @CsvSource({"ideal, 0.5", "seawater, 0.535"})
    void theBoundMeetsTheDesign(String fluid, double shareOfBrine, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("blend.yaml"), BLEND.formatted(fluid));

        Result result =
                Saltern.create().run(CaseFiles.read(file), RunOptions.defaults().withGap(1e-3));

        assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound().orElseThrow()).isCloseTo(shareOfBrine * 10 * 3.6 * 8000, withinPercentage(0.5));
    }
}
