package org.saltern.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.saltern.fixture.Plants.assertClose;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    /** From the definitions of the units. */
    @ParameterizedTest
    @CsvSource({
        "86400 m3/d, m3/s, 1",
        "1 MGD, m3/d, 3785.411784",
        "1 gpm, gpd, 1440",
        "1 MLD, m3/d, 1000",
        "1 atm, kPa, 101.325",
        "1 psi, Pa, 6894.757293",
        "212 F, C, 100",
        "-40 C, F, -40",
        "25 C, K, 298.15",
        "1 kWh, MJ, 3.6",
        "1 acre, ha, 0.40468564224",
        "1000 mil, mm, 25.4",
        "1 LMH, mm/h, 1",
        "1 y, h, 8760",
        "1 %, ppm, 10000",
        "1 mg/L, g/m3, 1",
        "65 USD/t, kUSD/kt, 65",
        "1 kg/(m2 s bar), s/m, 1e-5",
        "1_000 lb, kg, 453.59237",
        "2 m\u00b3/h, L/h, 2000",
        "3 \u00b5m, nm, 3000",
        "60/h, 1/min, 1",
        ".5e1bar, MPa, 0.5"
    })
    void converts(String written, String unit, double expected) {
        assertClose(Quantity.parse(written).in(unit), expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5 bar|ambiguous",
                "100 000 m3/d|ambiguous",
                "5 ppt|parts per thousand",
                "5 Mm3|millions",
                "5 Mg/L|letter case",
                "5 EUR|USD",
                "5 Bar|did you mean 'bar'",
                "5 kg/(m2|not a unit",
                "5 kg/|not a unit",
                "NaN|not a number",
                "1e999 m|too large"
            })
    void saysWhyItRefuses(String written, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantity.parse(written))
                .withMessageContaining(cause);
    }

    @Test
    void refusesToConvertBetweenDimensions() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantity.parse("1 bar").in("kW"));
    }

    @Property(tries = 3000)
    void anyTextGivesAFiniteValueOrAReason(
            @ForAll
                    @StringLength(max = 7)
                    @Chars({'1', '9', '0', '.', 'e', '-', ' ', '/', '(', ')', '^', '*', 'm', 'g', 'C', '%', '_', '\n'})
                    String tail) {
        try {
            assertThat(Quantity.parse("2" + tail).si()).isFinite();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal)
                    .isExactlyInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("'");
        }
    }

    @Property(tries = 500)
    void readsBackWhatItWrites(@ForAll long seed, @ForAll @IntRange(max = 5) int unit) {
        Random random = new Random(seed);
        Quantity quantity = Quantity.of(
                random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30),
                List.of("", "%", "C", "m3/d", "1/s", "kg/(m2 s bar)").get(unit));
        assertThat(Quantity.parse(quantity.toString())).isEqualTo(quantity);
    }
}
