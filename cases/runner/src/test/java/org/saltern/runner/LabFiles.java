package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.saltern.Saltern;
import org.saltern.input.Origin;
import org.saltern.input.WaterQuery;
import org.saltern.result.WaterReport;

/** Reads analyses as {@code saltern water} does, with the fluid in which a litre is a kilogram. */
final class LabFiles {
    private static final Saltern SALTERN = Saltern.create();

    private LabFiles() {}

    /** The options are the inside of a YAML map, as under {@code analysis}. */
    static WaterReport analyse(Path file, String options) {
        return SALTERN.analyse(WaterQuery.of(file)
                .with("fluid", "ideal")
                .with("analysis", CaseFiles.parseValue("{" + options + "}", Origin.CODE)));
    }

    static double mgPerLitre(WaterReport report, String species) {
        return report.solutes().stream()
                .filter(solute -> solute.species().name().equals(species))
                .mapToDouble(solute -> solute.kgPerM3() * 1000)
                .sum();
    }

    /** Compares with a list such as {@code Na=230 Ba=0}, in mg/L. */
    static void assertHolds(WaterReport report, String expected) {
        for (String pair : expected.split(" ", -1)) {
            String[] sides = pair.split("=", -1);
            double value = Double.parseDouble(sides[1]);
            assertThat(mgPerLitre(report, sides[0])).as(sides[0]).isCloseTo(value, within(value * 1e-3));
        }
    }
}
