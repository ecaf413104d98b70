package org.saltern.cli.internal.ro;

import java.util.List;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;

/** The bundled two-stage cases with every decision fixed, and no recycles. */
final class FixedDesigns {
    private static final double PRO_FEED_KG_PER_S = 1.8;

    private FixedDesigns() {}

    /**
     * @param stages each as bar/vessels/elements, with a space between them
     * @param proModules zero for a case without PRO
     */
    static Case of(String name, double ppm, double intakeKgPerS, String stages, int proModules) {
        Case design = BundledCases.load(name)
                .with("salinity", ppm)
                .with("feed_flow", intakeKgPerS)
                .with("constraints", Value.table())
                .with("connections.stage1.brine", List.of("stage2"))
                .with("connections.stage2.brine", List.of(proModules > 0 ? "pro.draw" : "outfall"));
        String[] numbers = stages.split("[ /]", -1);
        for (int stage = 0; stage < 2; stage++) {
            String unit = "units.stage" + (stage + 1);
            design = design.with(unit + ".pressure", numbers[3 * stage] + " bar")
                    .with(unit + ".vessels", numbers[3 * stage + 1])
                    .with(unit + ".elements", numbers[3 * stage + 2]);
        }
        if (proModules == 0) {
            return design;
        }
        double share = proModules * PRO_FEED_KG_PER_S / intakeKgPerS;
        return design.with("units.pro.modules", proModules)
                .with("connections.sea", Value.table("stage1", 1 - share, "pro.feed", share));
    }

    /** The MINLP design of Parra Lopez 2019, Table 10. */
    static Case table10() {
        return of("ro-2-stage", 35_000, 166.57, "63/64/8 79.4/37/8", 0);
    }
}
