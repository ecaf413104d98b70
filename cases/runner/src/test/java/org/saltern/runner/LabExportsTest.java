package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.AnalysisReader.Analysis;
import org.saltern.input.AnalysisReader.Request;
import org.saltern.input.AnalysisReader.Unused;
import org.saltern.result.WaterReport;
import org.saltern.runner.internal.analysis.LabReportReader;

/** Invented waters in the formats of the USGS, the Water Quality Portal and PHREEQC. */
class LabExportsTest {
    private static final String LEGEND = "# A legend, with \"quotes\n".repeat(300)
            + "#  01090  - Zinc, water, filtered, micrograms per liter\n#  P00065  - Gage height, feet\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> found(WaterReport report) {
        return report.unused().stream()
                .filter(Unused::detected)
                .map(Unused::name)
                .toList();
    }

    @Test
    void readsALongNwisFile() throws IOException {
        Path file = file("qwdata", LEGEND + """
                agency_cd|site_no|sample_dt|sample_tm|medium_cd|parm_cd|remark_cd|result_va|val_qual_tx|dqi_cd|rpt_lev_va
                5s|15s|10d|5d|3s|5s|1s|12s|5s|1s|12s
                USGS|01234567|2019-05-02|10:00|WG|00915||61.0||R|0.02
                USGS|01234567|2019-05-02|10:00|WG|00916||66.0||R|0.02
                USGS|01234567|2019-05-02|10:00|WG|00618||2.00||S|
                USGS|01234567|2019-05-02|10:00|WG|71851||8.85||S|
                USGS|01234567|2019-05-02|10:00|WG|00631||2.10||S|
                USGS|01234567|2019-05-02|10:00|WG|01080|E|350||A|
                USGS|01234567|2019-05-02|10:00|WG|01005|<|2||A|
                USGS|01234567|2019-05-02|10:00|WG|00935||400||Q|
                USGS|01234567|2019-05-02|10:00|WG|01090||12||R|
                USGS|01234567|2019-05-02|10:00|WG|00065||3.1||R|
                USGS|01234567|2019-05-02|10:05|OAQ|00930||0.1||R|
                USGS|01234567|2020-05-02|09:00|WG|00930||30||R|
                """.replace('|', '\t'));

        WaterReport report = LabFiles.analyse(file, "date: 2019");

        LabFiles.assertHolds(report, "Ca=61 NO3=8.853 Sr=0.35 Ba=0 K=0 Na=0");
        assertThat(found(report)).containsExactly("Zinc, filtered");
        assertThat(report.sample()).contains("01234567 on 2019-05-02");
        assertThatThrownBy(() -> LabFiles.analyse(file, "")).hasMessageContaining("--date");
    }

    @Test
    void readsAWideNwisFile() throws IOException {
        WaterReport report = LabFiles.analyse(file("w.rdb", LEGEND + """
                agency_cd|site_no|sample_dt|sample_tm|medium_cd|r00010|p00010|r00930|p00930|r01005|p01005|r01020|p01020|r01090|p01090
                5s|15s|10d|5d|3s|1s|12s|1s|12s|1s|12s|1s|12s|1s|12s
                USGS|01234567|2019-05-02|10:00|WS||12.5||30|<|2||120|M|
                """.replace('|', '\t')), "");

        LabFiles.assertHolds(report, "Na=30 Ba=0 B=0.12");
        assertThat(report.temperatureK()).isCloseTo(285.65, within(1e-9));
        assertThat(found(report)).containsExactly("Zinc, filtered");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OrganizationIdentifier,ActivityIdentifier,ActivityTypeCode,ActivityMediaName,ActivityStartDate,MonitoringLocationIdentifier,"
                        + "ResultDetectionConditionText,CharacteristicName,MethodSpeciationName,ResultSampleFractionText,ResultMeasureValue,"
                        + "ResultMeasure/MeasureUnitCode,ResultStatusIdentifier,DetectionQuantitationLimitMeasure/MeasureValue,"
                        + "DetectionQuantitationLimitMeasure/MeasureUnitCode,USGSPCode",
                "Org_Identifier,Activity_ActivityIdentifier,Activity_TypeCode,Activity_Media,Activity_StartDate,Location_Identifier,"
                        + "Result_ResultDetectionCondition,Result_Characteristic,Result_MethodSpeciation,Result_SampleFraction,Result_Measure,"
                        + "Result_MeasureUnit,Result_MeasureStatusIdentifier,DetectionLimit_MeasureA,DetectionLimit_MeasureUnitA,USGSpcode"
            })
    void readsThePortalsExports(String header) throws IOException {
        WaterReport report = LabFiles.analyse(file("w.csv", header + """

                O,a1,Field Msr/Obs,Water,2021-07-01,W-1,,"Temperature, water",,,14,deg C,Final,,,
                O,a2,Sample-Routine,Water,2021-07-01,W-1,,Calcium,,Total Recoverable,70000,ug/L,Final,,,
                O,a2,Sample-Routine,Water,2021-07-01,W-1,,Calcium,,Dissolved,61,mg/l,Accepted,,,915
                O,a2,Sample-Routine,Water,2021-07-01,W-1,,Inorganic nitrogen (nitrate and nitrite),as N,Dissolved,2,mg/l,Final,,,
                O,a2,Sample-Routine,Water,2021-07-01,W-1,,Ammonia and ammonium,,Dissolved,1,mg/l asN,Final,,,
                O,a2,Sample-Routine,Water,2021-07-01,W-1,Not Detected,Barium,,Dissolved,,,Final,4,ug/l,
                O,a2,Sample-Routine,Water,2021-07-01,W-1,,Potassium,,Dissolved,400,mg/l,Rejected,,,
                O,a2,Sample-Routine,Water,2021-07-01,W-1,,Total dissolved solids,,Dissolved,0.4,tons/ac ft,Final,,,70303
                O,a2,Sample-Routine,Water,2021-07-01,W-1,,Arsenic,,Dissolved,11,ug/l,Final,,,1000
                O,a3,Quality Control Sample-Field Blank,Water,2021-07-01,W-1,,Sodium,,Dissolved,0.1,mg/l,Final,,,
                O,a4,Sample-Routine,Sediment,2021-07-01,W-1,,Strontium,,Bed Sediment,90,mg/kg,Final,,,
                O,a5,Sample-Routine,Water,2021-07-01,W-2,,Sodium,,Dissolved,30,mg/l,Final,,,
                """), "sample: W-1, below_detection: half");

        LabFiles.assertHolds(report, "Ca=61 NO3=8.853 NH4=1.288 Ba=0.002 K=0 Na=0 Sr=0 TDS=0");
        assertThat(report.temperatureK()).isCloseTo(287.15, within(1e-9));
        assertThat(found(report)).containsExactly("Arsenic");
    }

    private Analysis phreeqc(String lines) throws IOException {
        return new LabReportReader().read(Request.of(file("w.pqi", lines.replace('~', '\n'))));
    }

    /** The defaults and conversions are those of the manual's section on SOLUTION, and of phreeqc.dat's master species. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SOLUTION~pH 8~Na 2~Alkalinity 2                          | pH: 8, Na: 2 mmol/kgw, Alkalinity: 2 meq/kgw
            solution 1; -t 12; -u ppt; Na 1 # Cl 3                   | Temperature: 12 C, pH: 7, Na: 1 g/kg
            SOLUTION 1~S(6) 96~N(+5) 14~N(-3) 1~Si 6~B 1~units mg/l  | pH: 7, SO4: 96 mg/L, NO3: 14 mg/L as N, NH4: 1 mg/L as N, SiO2: 6 mg/L, B: 1 mg/L
            SOLUTION 1~units ppm~Alkalinity 100~Sr 50 \\~ ppb        | pH: 7, Alkalinity: 100 mg/kg as CaCO3, Sr: 50 ug/kg
            SOLUTION 1~units mg/L~Alkalinity 122.032 as HCO3         | pH: 7, Alkalinity: 2 meq/L
            SOLUTION 1~units mg/L~N(5) 31 gfw 62~S(6) 64.12 as S     | pH: 7, NO3: 0.5 mmol/L, SO4: 2 mmol/L
            SOLUTION 1~units mg/L~C(4) 61                            | pH: 7, TIC: 61 mg/L as HCO3
            SOLUTION 1~pH 5~C 3~Alkalinity 2                         | TIC: 3 mmol/kgw, Alkalinity: 2 meq/kgw
            SOLUTION 1~Na 4~Ca 3~Alkalinity 2~Cl 1 charge            | pH: 7, Na: 4 mmol/kgw, Ca: 3 mmol/kgw, Alkalinity: 2 meq/kgw, Cl: 8 mmol/kgw
            SOLUTION_SPREAD~-units mg/l~Number\\tNa\\tS(6)~\\t\\tas S~7\\t9\\t32.06 | pH: 7, Na: 9 mg/L, SO4: 1 mmol/L
            """)
    void readsPhreeqcSolutions(String lines, String water) throws IOException {
        assertThat(CaseFiles.toYaml(phreeqc(lines.replace("\\t", "\t")).water())
                        .replaceAll("[{}]", "")
                        .replaceAll(",?\\n", ", ")
                        .replaceAll(",? *$", ""))
                .isEqualTo(water);
    }

    @Test
    void namesWhatPhreeqcWouldDoBesides() throws IOException {
        Analysis analysis = phreeqc(
                "TITLE Softening~SOLUTION 3 Raw water~pe 8~density 1.02~-water 2~Na 1~Fe(2) 0.1~O(0) 1 O2(g) -0.7~EQUILIBRIUM_PHASES~Calcite 0~END");

        assertThat(analysis.sample()).contains("3 / Raw water");
        assertThat(analysis.notes()).anyMatch(note -> note.contains("EQUILIBRIUM_PHASES (line 9)"));
        assertThat(analysis.unused())
                .hasSize(5)
                .filteredOn(Unused::detected)
                .extracting(Unused::name)
                .containsExactly("Fe(2)", "O(0)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SOLUTION 1~Ca 1 Calcite 0           | w.pqi:2: 'Calcite 0' makes
            SOLUTION 1~pH 2~Na 1~Cl 1 charge    | --charge-balance
            SOLUTION 1~Cl 2~Br 1 charge         | w.pqi:3: no amount of Br
            SOLUTION 1~Na 1,5                   | w.pqi:2: 'Na' needs a number
            SOLUTION 1~units gpg~Na 1           | w.pqi:2: 'gpg' is no unit
            SOLUTION 1~Na 1~SOLUTION 2~K 1      | 2 samples ('1', '2')
            SOLUTION 1~Na 1~END~SOLUTION 1~K 1  | '1 (line 4)'
            """)
    void refusesWhatItCannotFollow(String lines, String cause) {
        assertThatThrownBy(() -> phreeqc(lines)).hasMessageContaining(cause);
    }
}
