package org.saltern.membranes.internal.common;

import org.saltern.setting.Provenance;

/** The source of the element-level models: Modeling and Optimization of Desalination Systems, UFRJ, 2019. */
public final class ParraLopez {
    public static final String CITATION = "Parra Lopez 2019";

    private ParraLopez() {}

    /** A value printed at a place such as {@code "Table 1"}. */
    public static Provenance printedIn(String place) {
        return Provenance.published(CITATION + ", " + place);
    }
}
