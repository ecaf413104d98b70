package org.saltern.water;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import org.apiguardian.api.API;

/** Physical constants in SI: those of CODATA 2018, and molar masses from the IUPAC standard atomic weights. */
@API(status = EXPERIMENTAL)
public final class Constants {
    /** In J/(mol K). */
    public static final double GAS_CONSTANT = 8.314462618;
    /** In C/mol. */
    public static final double FARADAY = 96_485.33212;
    /** In 1/mol. */
    public static final double AVOGADRO = 6.02214076e23;
    /** 0 C. */
    public static final double ZERO_CELSIUS_K = 273.15;
    /** 25 C, at which laboratories and data sheets state their values. */
    public static final double STANDARD_TEMPERATURE_K = 298.15;
    /** The standard atmosphere. */
    public static final double ATMOSPHERE_PA = 101_325;
    /** The molar mass of water. */
    public static final double WATER_KG_PER_MOL = 0.018015;
    /** The molar mass of sodium chloride, which stands in for salt whose ions are not known. */
    public static final double NACL_KG_PER_MOL = 0.058443;

    private Constants() {}
}
