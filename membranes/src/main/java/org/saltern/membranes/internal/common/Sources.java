package org.saltern.membranes.internal.common;

/** The short keys of the publications that several models cite. The pages under docs/models give each in full. */
public final class Sources {
    public static final String PARRA_LOPEZ = "Parra Lopez 2019";
    public static final String HYBRID_SALT = "Hybrid RO/NF/salt thesis";
    public static final String ABASS = "Abass et al. 2015";
    public static final String MICARI = "Micari et al. 2019";

    private Sources() {}
}
