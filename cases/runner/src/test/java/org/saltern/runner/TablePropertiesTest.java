package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.Saltern;
import org.saltern.input.InvalidInputException;
import org.saltern.input.WaterQuery;

/** Sound tables are damaged at random, since wholly random text seldom gets past the search for a header. */
class TablePropertiesTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final int TRIES = 500;
    private static final List<String> ANALYSES = List.of(
            "Well 7\nTemperature,18,C\nspecies,value,unit\nCa,42.5,mg/L\nNa,118,mg/L\nCl,<2,g/L\nHCO3,2,meq/L",
            "Parameter;Einheit;W6\nCalcium;mg/l;42,5\nNatrium;mmol/l;11\nTDS;mg/l;300",
            "Sample,Ca (mg/L),Na,Cl\n,,mg/L,ppm\nW7,42.5,118,200",
            "Cations\tmg/L\t\tAnions\tmg/L\nCa\t42.5\t\tCl\t75");
    private static final List<String> STREAMS = List.of(
            "name,flow (m3/h),COD (mg/L)\na,42.5,100\nb,1200,0",
            "Survey\nStream;Type;Flow;COD;Price (USD/t);X (m)\n;;t/h;ppm\na;source;1,5;3;1;0\nb;sink;2;5;-;4");
    private static final List<String> PIECES = List.of(
            ("~,~;~\t~|~\n~\r~\"~ ~#~(~)~[~<~>~-~.~%~=~$~0~-1~1e999~1e-999~1e99999999999~NaN~1,403~1.403~n.d.~\u00b1"
                            + "~\u00b5~\ufeff~\u0663~\u0130~Ca~SO4--~pH~TDS~Alkalinity~Temperature~as CaCO3~as N~mg/L~mol/kgw~C"
                            + "~unit~value~sample~name~flow~min~max~sink~role~water")
                    .split("~", -1));

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String damaged(String text) {
        List<String> parts = new ArrayList<>(List.of(text.split("(?<=[,;\t\n])|(?=[,;\t\n])", -1)));
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int at = random.nextInt(parts.size());
            switch (random.nextInt(3)) {
                case 0 -> parts.set(at, oneOf(PIECES));
                case 1 -> parts.add(at, oneOf(PIECES));
                default -> parts.set(at, oneOf(parts));
            }
        }
        return String.join("", parts);
    }

    private void assertReadOrLocated(List<String> samples, Runnable reading) throws IOException {
        int read = 0;
        for (int trial = 0; trial < TRIES; trial++) {
            String text = damaged(oneOf(samples));
            Files.writeString(folder.resolve("t.csv"), text);
            try {
                reading.run();
                read++;
            } catch (InvalidInputException invalid) {
                assertThat(invalid.faults())
                        .as(text)
                        .allMatch(fault -> fault.origin().source().matches(".*(t\\.csv|c\\.yaml)"));
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
        assertThat(read).as("tables that were read").isBetween(TRIES / 50, TRIES - TRIES / 50);
    }

    @Test
    void anyAnalysisGivesAWaterOrALocatedFault() throws IOException {
        assertReadOrLocated(
                ANALYSES,
                () -> assertThat(SALTERN.analyse(
                                        WaterQuery.of(folder.resolve("t.csv")).with("fluid", "seawater"))
                                .densityKgPerM3())
                        .isFinite());
    }

    @Test
    void anyTableOfSourcesGivesACaseOrALocatedFault() throws IOException {
        String text = "{format: 1, species: [COD], connections: all, sources: {table: t.csv},"
                + " sinks: {out: {role: reuse}}}";

        assertReadOrLocated(STREAMS, () -> SALTERN.check(CaseFiles.parse(text, "c.yaml", folder)));
    }
}
