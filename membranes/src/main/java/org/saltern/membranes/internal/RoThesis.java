package org.saltern.membranes.internal;

import org.saltern.setting.Provenance;

/** The source of the element-level models: Modeling and Optimization of Desalination Systems, UFRJ, 2019. */
final class RoThesis {
    static final String CITATION = "Parra Lopez 2019";

    private RoThesis() {}

    /** A value printed at a place such as {@code "Table 1"}. */
    static Provenance printedIn(String place) {
        return Provenance.published(CITATION + ", " + place);
    }
}
