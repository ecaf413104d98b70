package org.saltern.membranes.internal.dspm;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.published;

import java.util.Locale;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Calculation;
import org.saltern.water.StreamExpr;

/** The settings of {@code nf-dspm} for its operation, membrane and vessel, and the models that they describe. */
final class NfSettings {

    private static final Provenance TABLE_4 = published("Micari et al. 2019, Table 4");
    private static final Provenance IN_TEXT = published("Micari et al. 2019");
    private static final Provenance WATERTAP = published("the default of WaterTAP's DSPM-DE model");

    static final Setting PRESSURE = Setting.number("pressure", "bar", "Across the membrane, at the vessels' inlet")
            .asDifference()
            .within(0.5, 120)
            .typically(20)
            .decidedByDefault(
                    5, 40, assumed("the ceiling is the highest in Micari et al. 2019, and usual for NF elements"));
    static final Setting RECOVERY = Setting.number("recovery", "", "Permeate over feed; give this or vessels")
            .within(0.01, 0.95)
            .typically(0.5)
            .optional();
    static final Setting VESSELS = Setting.count("vessels", "Pressure vessels in parallel; give this or recovery")
            .within(1, 100_000)
            .typically(60)
            .optional();
    static final Setting WHOLE_VESSELS = Setting.flag(
                    "whole_vessels",
                    "Build the fewest whole vessels that reach the recovery, and so exceed it a little")
            .byDefault(false, assumed("a fractional count keeps the model smooth for the search"));
    static final Setting MAX_IMBALANCE = Setting.number(
                    "max_charge_imbalance",
                    "%",
                    "The most by which the feed's cations and anions differ, over their sum")
            .within(0, 50)
            .fixed()
            .byDefault(2, assumed("the error of a good analysis"));

    static final Setting PORE_RADIUS =
            Setting.number("pore_radius", "nm", "Pore radius").within(0.2, 5).byDefault(0.45, TABLE_4);
    static final Setting THICKNESS = Setting.number(
                    "thickness", "um", "Thickness of the active layer over its porosity")
            .within(0.05, 50)
            .byDefault(3, TABLE_4);
    private static final Setting PORE_DIELECTRIC = Setting.number(
                    "pore_dielectric_constant", "", "Dielectric constant of the water in the pore")
            .within(20, 90)
            .byDefault(56.5, TABLE_4);
    private static final Setting CHARGE = Setting.number("charge_density", "mol/m3", "Fixed charge, with its sign")
            .within(-5000, 5000)
            .byDefault(40, TABLE_4);
    private static final Setting BULK_DIELECTRIC = Setting.number(
                    "bulk_dielectric_constant", "", "Dielectric constant of free water")
            .within(50, 90)
            .byDefault(80, IN_TEXT);
    static final Setting VISCOSITY = Setting.number("viscosity", "mPa s", "Viscosity in the channel and the pore")
            .within(0.2, 10)
            .byDefault(1, WATERTAP);
    static final Setting ACTIVITY = Setting.choice("activity", "Activity coefficients", "davies", "ideal")
            .byDefault("davies", IN_TEXT);

    private static final Setting ELEMENTS = Setting.structural("elements", "Elements in series in a vessel")
            .within(1, 16)
            .byDefault(6, IN_TEXT);
    private static final Setting ELEMENT_AREA = Setting.number("element_area", "m2", "Membrane area of an element")
            .within(0.001, 200)
            .byDefault(5, published("Micari et al. 2019: five leaves of 1 m by 1 m"));
    private static final Setting ELEMENT_LENGTH = Setting.number("element_length", "m", "Length of an element")
            .within(0.01, 5)
            .byDefault(1, IN_TEXT);
    private static final Setting CHANNEL_HEIGHT = Setting.number("channel_height", "mm", "Height of the feed channel")
            .within(0.1, 10)
            .byDefault(0.5, IN_TEXT);
    private static final Setting SPACER_EFFICIENCY = Setting.number(
                    "spacer_efficiency", "", "Mixing efficiency of the feed spacer")
            .within(0.01, 1)
            .byDefault(0.5, WATERTAP);
    private static final Setting MIXING_LENGTH = Setting.number("mixing_length", "mm", "Mixing length of the spacer")
            .within(0.1, 1000)
            .byDefault(6, assumed("one mesh of a usual spacer"));
    private static final Setting POLARISATION = Setting.choice(
                    "polarisation",
                    "Mass transfer in the film is corrected for the flux, or is not; or there is no film: off, or none, which --set reads as taking the key away",
                    "corrected",
                    "uncorrected",
                    "off",
                    "none")
            .byDefault("corrected", published("Micari et al. 2019, eqs A15-A16"));

    private static final Setting PORE_CELLS = Setting.structural("pore_cells", "Cells along the pore")
            .within(1, 1000)
            .fixed()
            .byDefault(50, IN_TEXT);
    static final Setting STEPS = Setting.structural("steps_per_element", "Steps along an element")
            .within(1, 200)
            .fixed()
            .byDefault(10, assumed("the grid error is below 0.03 % in the three cases of Micari et al. 2019"));

    static final Setting[] SETTINGS = {
        PRESSURE,
        RECOVERY,
        VESSELS,
        WHOLE_VESSELS,
        MAX_IMBALANCE,
        PORE_RADIUS,
        THICKNESS,
        PORE_DIELECTRIC,
        CHARGE,
        SoluteData.RADIUS,
        SoluteData.DIFFUSIVITY,
        BULK_DIELECTRIC,
        VISCOSITY,
        ACTIVITY,
        ELEMENTS,
        ELEMENT_AREA,
        ELEMENT_LENGTH,
        CHANNEL_HEIGHT,
        SPACER_EFFICIENCY,
        MIXING_LENGTH,
        POLARISATION,
        PORE_CELLS,
        STEPS
    };

    private NfSettings() {}

    static DspmDe model(Calculation at, NfFeed feed) {
        Settings settings = at.settings();
        StreamExpr water = StreamExpr.of(at.medium(), feed.stream());
        double kelvin = feed.stream().temperatureK();
        double osmoticCoefficient =
                OsmoticLaw.VAN_T_HOFF.overLinear(settings, water).value();
        Solvent solvent = Solvent.of(kelvin, at.number(VISCOSITY), feed.densityKgPerM3(), at.number(BULK_DIELECTRIC))
                .withOsmoticCoefficient(osmoticCoefficient);
        String film = settings.text(POLARISATION).replace("off", "none").toUpperCase(Locale.ROOT);
        return new DspmDe(
                new Membrane(
                        at.number(PORE_RADIUS), at.number(THICKNESS), at.number(PORE_DIELECTRIC), at.number(CHARGE)),
                usesDavies(settings) ? solvent : solvent.withDaviesA(0),
                new FeedChannel(
                        at.number(CHANNEL_HEIGHT),
                        at.number(SPACER_EFFICIENCY),
                        at.number(MIXING_LENGTH),
                        FeedChannel.Polarisation.valueOf(film)),
                feed.solutes(),
                (int) settings.constant(PORE_CELLS));
    }

    static boolean usesDavies(Settings settings) {
        return settings.text(ACTIVITY).equals("davies");
    }

    static Vessel.Geometry geometry(Calculation at) {
        double elements = at.number(ELEMENTS);
        return new Vessel.Geometry(
                at.number(ELEMENT_AREA) / at.number(ELEMENT_LENGTH), elements * at.number(ELEMENT_LENGTH), (int)
                        (elements * at.number(STEPS)));
    }

    static Expr vesselAreaM2(Settings settings) {
        return settings.number(ELEMENTS).times(settings.number(ELEMENT_AREA));
    }
}
