package org.saltern.membranes.internal.shortcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.testsupport.Outcome.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Value;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.testsupport.TotalMassFluid;

class PostTreatmentTest {
    /** The product before dosing in thesis Table 14, typical seawater. */
    private static final UnitTrial POST = UnitTrial.of(new PostTreatment())
            .feed("feed", "1000 m3/d", Outcome.water(1.28, 137.38, 248.06, 4, 6.5, 7.7, 2.53));

    @Test
    void dosesUpToItsLevels() {
        Outcome post = Outcome.of(POST);

        // From an independent reference calculation; Table 14 prints 57.82.
        assertClose(post.ppm("product", "CO3"), 57.8166);
        post.assertIons("product", 30, 137.38, 248.06, 10, 6.5, 7.7, 2.53);
        assertClose(post.m3PerDay("product"), 1000);
        assertThat(post.plant().unpriced()).anyMatch(what -> what.contains("minerals"));
    }

    @Test
    void leavesHardWaterAlone() {
        Outcome post = Outcome.of(POST.set("calcium", "1 mg/L").set("magnesium", "2 mg/L"));

        post.assertIons("product", 1.28, 137.38, 248.06, 4);
        assertClose(post.ppm("product", "CO3"), 0);
    }

    @Test
    void dosesAWaterKnownOnlyByItsTds() {
        assertClose(
                Outcome.of(POST.feed("feed", "1000 m3/d", Value.table("TDS", "200 mg/L")))
                        .ppm("product", "Ca"),
                30);
    }

    @Test
    void reachesItsLevelsWhenTheDoseAddsMass() {
        Outcome post = Outcome.of(POST.with("fluid", TotalMassFluid.ID));

        assertClose(post.ppm("product", "Ca"), 30);
        assertClose(post.ppm("product", "Mg"), 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater", TotalMassFluid.ID})
    void keepsTheContract(String fluid) {
        assertThat(POST.with("fluid", fluid).contractBreaches()).isEmpty();
    }
}
