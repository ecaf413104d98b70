package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.OptionalDouble;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.saltern.result.Result;
import org.saltern.result.Status;

class RunReportTest {
    private static final Result FEASIBLE = Results.feasible("A plant", 0);

    @Test
    void writesStreamsAndCostsInTheUnitsOfTheirHeadings() {
        assertThat(RunReport.streamsCsv(FEASIBLE)).isEqualTo("""
                stream,from,to,share,pump_kw,recovered_kw,flow_m3_d,flow_kg_s,pressure_bar,temperature_c,tds_ppm,ppm_Na
                1,m1.permeate,product,1.0,3.0,0.0,43200.0,2.0,1.0,25.0,300.0,250000.0
                """);
        assertThat(RunReport.costsCsv(FEASIBLE)).isEqualTo("""
                owner,name,kind,tag,usd_per_year,investment_usd
                m1,salt,revenue,,-10.0,0.0
                """);
    }

    @Test
    void keepsNumbersAsNumbersInTheWorkbook() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(RunReport.workbook(FEASIBLE)))) {
            Row salt = workbook.findSheet("Costs").orElseThrow().read().get(1);
            Row outlet = workbook.findSheet("Profiles").orElseThrow().read().get(2);

            assertThat(salt.getCell(4).asNumber()).isEqualByComparingTo("-10");
            assertThat(outlet.getCell(6).asNumber()).isEqualByComparingTo("64");
        }
    }

    @Test
    void showsWorthsDecisionsProfilesAndWhatIsNotPriced() {
        // 1 % of 500 mg/L, at 0.125 USD/m3 for each.
        assertThat(RunReport.html(FEASIBLE))
                .contains(
                        "+5 mg/L saves 0.63 USD/m³",
                        "65*",
                        "pressure (bar)",
                        "<li>land</li>",
                        "pump 3 kW",
                        "none proven");
    }

    @Test
    void showsTheBoundAndTheGap() {
        String html = RunReport.html(proven(FEASIBLE, Status.OPTIMAL, OptionalDouble.of(0.49)));

        assertThat(html).contains("proven to within 2 %", "0.49 USD/m³", "2 % of the objective");
    }

    @Test
    void saysWhyThereIsNoPlant() {
        Result nothing = Results.nothing();

        assertThat(RunReport.html(nothing))
                .contains("No design found", "<li>why</li>")
                .doesNotContain("<svg");
        assertThat(RunReport.html(proven(nothing, Status.INFEASIBLE, OptionalDouble.empty())))
                .contains("proven that no design meets");
        assertThat(RunReport.streamsCsv(nothing)).startsWith("stream,from,to").hasLineCount(1);
    }

    private static Result proven(Result result, Status status, OptionalDouble bound) {
        return new Result(
                result.title(),
                status,
                result.plant(),
                result.design(),
                bound,
                result.warnings(),
                result.run(),
                result.metamodels(),
                result.defaults());
    }
}
