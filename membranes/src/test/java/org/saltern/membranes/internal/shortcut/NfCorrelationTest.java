package org.saltern.membranes.internal.shortcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.testsupport.Outcome.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.testsupport.TotalMassFluid;

/** Values for typical seawater come from an independent reference calculation of the thesis' equations. */
class NfCorrelationTest {
    private static final UnitTrial OPEN = UnitTrial.of(new NfCorrelation()).feed("feed", "1000 m3/d", "typical");
    private static final UnitTrial NF = OPEN.set("recovery", 0.6);

    @ParameterizedTest
    @CsvSource({
        "linear, false, 11130.7, 58438.2, 17.9656, 0.413995, 1.86052",
        "linear, true, 11210.2, 58318.9, 18.0172, 0.543003, 1.85519",
        "cubic, false, 18260.4, 42851.9, 25.4577, 19.1442, 1.31298",
        "cubic, true, 14847.3, 47971.4, 23.2423, 13.6058, 1.43812"
    })
    void matchesTheReference(
            String model,
            boolean guarded,
            double chloride,
            double brineTds,
            double drivingBar,
            double marginBar,
            double modules) {
        Outcome nf = Outcome.of(
                NF.set("model", model).set("neutral_permeate", guarded).set("brine_end_limit", guarded));

        if (model.equals("linear")) {
            nf.assertIons("permeate", 119.873, 6402.18, chloride, 340.600, 221.446, 52.8391, 51.9091);
        } else {
            nf.assertIons("permeate", 73.2334, 9195.09, chloride, 231.051, 331.009, 484.988, 134.692);
        }
        assertClose(1e6 * nf.outlet("brine").tds(), brineTds);
        assertClose(nf.result("driving_pressure", "bar"), drivingBar);
        assertClose(nf.result("brine_end_margin", "bar"), marginBar);
        assertClose(nf.result("modules", ""), modules);
        assertClose(nf.cost("membrane modules").investmentUsd(), 3222 * modules);
        assertThat(nf.brokenLimits()).isEmpty();
    }

    @Test
    void clipsItsRejectionsAndBreaksALimitOnBrine() {
        Outcome nf = Outcome.of(NF.feed("feed", "1000 m3/d", Value.table("Na", "35000 mg/L", "Cl", "53000 mg/L")));

        assertThat(nf.brokenLimits()).containsExactly("feed TDS");
        assertClose(nf.ppm("permeate", "Na"), 35_000);
        assertClose(nf.ppm("permeate", "Cl"), 53_000);
    }

    @ParameterizedTest
    @CsvSource({"linear, 0.0163", "cubic, 0.017483"})
    void treatsAnIonWithoutDataLikeOneOfItsCharge(String model, double passage) {
        // By hand, the passage of Mg at 1 g/L.
        UnitTrial trial =
                NF.set("model", model).feed("feed", "1000 m3/d", Value.table("Sr", "400 mg/L", "Br", "600 mg/L"));

        assertClose(Outcome.of(trial).ppm("permeate", "Sr"), 400 * passage);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "cubic"})
    void needsTheRejectionOfLumpedSalt(String model) {
        UnitTrial lumped = NF.set("model", model).feed("feed", "1000 m3/d", Value.table("TDS", "5000 mg/L"));

        assertThatThrownBy(lumped::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no rejection for TDS");
        assertClose(Outcome.of(lumped.set("rejection", Value.table("TDS", 0.4))).ppm("permeate", "TDS"), 3000);
    }

    @Test
    void warnsOfARecoveryBeyondItsData() {
        assertThat(NF.set("model", "cubic").set("recovery", 0.7).run().warnings())
                .anyMatch(w -> w.contains("recovery"));
    }

    @ParameterizedTest
    @CsvSource({"linear, ideal", "cubic, ideal", "linear, seawater", "linear, " + TotalMassFluid.ID})
    void keepsTheContract(String model, String fluid) {
        assertThat(OPEN.set("model", model).with("fluid", fluid).contractBreaches())
                .isEmpty();
    }
}
