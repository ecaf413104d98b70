package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.fixture.Plants.ENGINE;
import static org.saltern.fixture.Plants.assertClose;
import static org.saltern.fixture.Plants.faults;
import static org.saltern.fixture.Plants.limit;
import static org.saltern.fixture.Plants.plant;
import static org.saltern.fixture.Plants.simulate;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.fixture.Plants;
import org.saltern.fixture.ToyUnits;
import org.saltern.input.Case;
import org.saltern.quantity.Measure;
import org.saltern.result.LimitResult;
import org.saltern.result.Result;
import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;

/** Temperature differences, gauge pressures, and concentrations on a basis. */
class ScalesTest {
    /** From 20 C to 40 C. */
    private static final String HEATED = "sources.sea.temperature=20 C; sinks={outfall: {}};"
            + " units={a: {type: heater, rise: 20 K}}; connections={sea: [a], a: [outfall]}";

    /** By the atomic weights: 10 mg/L of N in each of the two, and 100 and 50 mg/L as CaCO3. */
    private static final String IONS =
            "sources.sea.water={NO3: 44.266 mg/L, NH4: 12.879 mg/L, Ca: 40.043 mg/L, Mg: 12.142 mg/L, Cl: 100 mg/L}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            outfall.temperature - sea.temperature <= 5 C         | BROKEN | 20 C     | 5 C
            outfall.temperature - sea.temperature <= 35 F        | BROKEN | 36 F     | 35 F
            outfall.temperature - sea.temperature <= 37 F        | SLACK  | 36 F     | 37 F
            sea.temperature - outfall.temperature >= -5 C        | BROKEN | -20 C    | -5 C
            outfall.temperature + -1 * sea.temperature <= 5 C    | BROKEN | 20 C     | 5 C
            outfall.temperature <= sea.temperature + 5 C         | BROKEN | 313.15 K | 298.15 K
            outfall.temperature <= 30 C + 5 C                    | BROKEN | 40 C     | 35 C
            outfall.temperature <= 45 C                          | SLACK  | 40 C     | 45 C
            outfall.temperature - 5 K <= 30 C                    | BROKEN | 35 C     | 30 C
            outfall.temperature / 2 + sea.temperature / 2 <= 31 C | SLACK | 30 C     | 31 C
            a.rise <= 5 C                                        | BROKEN | 20 C     | 5 C
            outfall.pressure <= 1 barg                           | SLACK  | 0 barg   | 1 barg
            outfall.pressure - sea.pressure >= 0.5 barg          | BROKEN | 0 bar    | 0.5 bar
            """)
    void aRelationHoldsWhereverItsScaleStarts(String relation, LimitResult.State state, String value, String bound) {
        LimitResult found = limit(ENGINE.run(plant(HEATED, "constraints={mine: " + relation + "}")), "mine");

        assertThat(found.state()).isEqualTo(state);
        assertThat(found.value().rounded(6)).isEqualTo(value);
        assertThat(found.limit().rounded(6)).isEqualTo(bound);
    }

    @Test
    void anUnclearRelationIsRefusedOrSaysHowItWasRead() {
        assertThat(faults(plant(HEATED, "constraints=[outfall.temperature - 20 C <= 9 F]")))
                .singleElement()
                .asString()
                .contains("write that one in K");
        assertThat(ENGINE.check(plant(HEATED, "constraints=[outfall.temperature + sea.temperature <= 70 C]"))
                        .warnings())
                .anyMatch(warning -> warning.contains("70 C is taken as 343.15 K"));
    }

    private static Result probe(Setting setting, String written) {
        Saltern engine = Plants.with(new ToyUnits.Toy(
                UnitDeclaration.of("probe", "A toy", "Made up")
                        .withInlet("feed", Role.RAW)
                        .withOutlet("out", Role.USED)
                        .withSettings(setting),
                unit -> {
                    unit.outlet("out", unit.inlet("feed"));
                    unit.result("si", unit.settings().number(setting), Measure.NONE);
                }));
        return engine.run(plant(
                HEATED, "ambient.pressure=0.8 bar; units={a: {type: probe, " + setting.name() + ": " + written + "}}"));
    }

    private static double si(Result result) {
        return result.plant().orElseThrow().units().get(0).results().get("si").si();
    }

    @ParameterizedTest
    @CsvSource({
        "approach, K, 3 C, 3",
        "approach, K, 9 F, 5",
        "temperature_rise, K, 3 C, 3",
        "wall_temperature, K, 60 C, 333.15",
        "hot, C, 140 F, 333.15",
        "pressure, bar, 2 barg, 280000",
        "pressure_drop, bar, 2 barg, 200000"
    })
    void aSettingThatDoesNotSayIsReadByItsDeclaration(String name, String unit, String written, double si) {
        assertClose(si(probe(Setting.number(name, unit, "A toy's"), written)), si);
    }

    @Test
    void aSettingMaySayOrShowThatItIsADifference() {
        Setting gap = Setting.number("gap", "K", "A toy's");

        assertClose(si(probe(gap.asDifference(), "3 C")), 3);
        assertClose(si(probe(gap.within(0, 20), "3 C")), 3);
        assertClose(si(probe(gap.within(273, 373), "3 C")), 276.15);
        assertThat(probe(gap, "3 C").warnings()).anyMatch(warning -> warning.contains("3 C is taken as 276.15 K"));
    }

    @Test
    void aGaugeReadsZeroAtAmbient() {
        assertClose(
                simulate("ambient.pressure=0.8 bar; sources.sea.pressure=3 barg")
                        .sources()
                        .get(0)
                        .water()
                        .pressurePa(),
                3.8e5);
        assertThat(faults(plant("ambient.pressure=0 barg")))
                .singleElement()
                .asString()
                .contains("absolute");
    }

    private static Result straight(String change) {
        return ENGINE.run(plant(IONS, "sinks={product: {}}; units={}; connections={sea: [product]}", change));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sinks.product.max={NO3: 11 mg/L as N}                           | NO3  | 10  | mg/L as N     | SLACK
            sinks.product.max={Ca: 90 ppm as CaCO3}                         | Ca   | 100 | ppm as CaCO3  | BROKEN
            sinks.product.min={Mg: 0.9 meq/L}                               | Mg   | 0.9991 | meq/L      | SLACK
            constraints={mine: product.NO3 + product.NH4 <= 15 mg/L as N}   | mine | 20  | mg/L as N     | BROKEN
            constraints={mine: product.Ca + product.Mg <= 160 mg/L as CaCO3} | mine | 150 | mg/L as CaCO3 | SLACK
            """)
    void aLimitIsTestedAndShownOnItsBasis(
            String change, String name, double value, String unit, LimitResult.State state) {
        LimitResult found = limit(straight(change), name);

        assertThat(found.value().unit().symbol()).isEqualTo(unit);
        assertThat(found.value().value()).isCloseTo(value, withinPercentage(0.01));
        assertThat(found.state()).isEqualTo(state);
    }

    @Test
    void aBareNumberKeepsTheBasisOfWhatItReplaces() {
        Case input = plant(
                        IONS,
                        "parameters={most: 5 mg/L as N}",
                        "units={a: {type: treatment, max_in: {NO3: $most}}}",
                        "sinks={product: {}}; connections={sea: [a], a: [product]}")
                .with("most", "11");

        assertThat(limit(ENGINE.run(input), "NO3").limit().si()).isCloseTo(48.69e-6, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sinks.product.max={Cl: 5 mg/L as N}                            | Cl cannot be given as N
            sinks.product.max={Cl: 5 psu}                                  | suits TDS
            sinks.product.max={TDS: 800 uS/cm}                             | conductivity
            constraints=[product.TDS <= 1 mS/cm]                           | conductivity
            constraints=[product.NO3 <= 5 mg/L as N + 1 mg/L]              | one basis
            units.a.passage=5 ppm as N                                     | not the concentration of one species
            """)
    void aUnitThatCannotMeanAnythingThereIsRefused(String change, String cause) {
        assertThat(faults(plant(IONS, change))).singleElement().asString().contains(cause);
    }
}
