package org.saltern.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldUnitsTest {
    /** From the factors of NIST SP 811, and for psu from TEOS-10. */
    @ParameterizedTest
    @CsvSource({
        "1 bbl, m3, 0.1589873",
        "1000 bpd, m3/d, 158.9873",
        "1 AF, m3, 1233.482",
        "1233.482 USD/AF, USD/m3, 1",
        "1 USD/bbl, USD/m3, 6.289811",
        "1 MIGD, m3/d, 4546.09",
        "1 kbpd, m3/d, 158.9873",
        "1 igpm, L/min, 4.54609",
        "1 gpg, mg/L, 17.11806",
        "35 psu, g/kg, 35.16504",
        "53 mS/cm, uS/cm, 53000",
        "0 barg, kPa, 101.325",
        "100 psig, psia, 114.6959",
        "2 bar(g), kPag, 200",
        "5 mg/L as N, ug/L as N, 5000"
    })
    void converts(String written, String unit, double expected) {
        assertThat(Quantity.parse(written).in(unit)).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void aBasisIsNotConvertedWithoutItsSpecies() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantity.parse("5 mg/L as N").in("mg/L"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantity.parse("5 meq/L").in("mmol/L"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ppt", "Mm3", "Nm3/h", "MG", "Mg/L", "mpa", "mw", "gph", "kpd", "MT", "bph", "IGD"})
    void noHintChangesTheSize(String unit) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Measure.of(unit))
                .withMessageNotContaining("did you mean");
    }
}
