package org.saltern.membranes.internal.spiral;

import static org.saltern.setting.Provenance.assumed;

import java.util.Optional;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/**
 * What a maker says of a spiral-wound element, in SI. Pressures are above the permeate's, as on a sheet.
 *
 * @param porosity the open share of the feed channel
 */
record DataSheet(
        double areaM2,
        double lengthM,
        double spacerM,
        double porosity,
        double mostPa,
        double mostDropPa,
        double mostKelvin,
        Rating rating) {

    /** How permeable the membrane is. */
    sealed interface Rating {}

    /** A test of one element at 25 C and pH 8. Rejections are relative to the feed. */
    record TestPoint(
            TestSalt salt,
            double saltFraction,
            double pressurePa,
            double recovery,
            double permeateM3PerS,
            double rejection,
            Optional<Double> boronRejection)
            implements Rating {}

    /** At 25 C: to water in m/(s Pa), and to NaCl in m/s. */
    record Permeabilities(double water, double salt) implements Rating {}

    /** A salt of one cation and one anion. */
    record TestSalt(String formula, String cation, String anion) {
        static final TestSalt NACL = new TestSalt("NaCl", "Na", "Cl");
        static final TestSalt MGSO4 = new TestSalt("MgSO4", "Mg", "SO4");
    }

    static final double USUAL_LENGTH_M = 1;
    static final double USUAL_POROSITY = 0.85;

    private static final Setting SALT = Setting.choice("salt", "In the test water", "NaCl", "MgSO4")
            .byDefault("NaCl", assumed("the usual test of an RO element"));
    private static final Setting SALINITY = figure("salinity", "ppm", "Of the test water", 50, 100_000);
    private static final Setting PRESSURE =
            figure("pressure", "bar", "Applied, above the permeate's", 1, 150).asDifference();
    private static final Setting RECOVERY = figure("recovery", "", "Permeate over feed", 0.01, 0.5);
    private static final Setting PERMEATE = figure("permeate_flow", "m3/d", "Of the one element", 0.01, 1000);
    private static final Setting REJECTION = figure("rejection", "", "Of the salt", 0.3, 0.99999);
    private static final Setting BORON =
            figure("boron_rejection", "", "Of boron", 0.1, 0.999).optional();
    private static final Setting WATER_PERMEABILITY = figure("water", "LMH/bar", "A", 0.01, 100);
    private static final Setting SALT_PERMEABILITY = figure("salt", "LMH", "B, for NaCl", 1e-4, 1000);
    private static final Setting PERMEABILITIES = Setting.group(
                    "permeabilities", "At 25 C, in place of a test", WATER_PERMEABILITY, SALT_PERMEABILITY)
            .optional();
    private static final Setting TEST = Setting.group(
                    "test",
                    "The standard test at 25 C and pH 8, to which the permeabilities are fitted",
                    SALT,
                    SALINITY,
                    PRESSURE,
                    RECOVERY,
                    PERMEATE,
                    REJECTION,
                    BORON)
            .orInstead(PERMEABILITIES);

    private static final Setting AREA = figure("area", "m2", "Active membrane area", 0.1, 200);
    private static final Setting LENGTH = figure("length", "m", "Of the feed channel", 0.1, 20)
            .byDefault(USUAL_LENGTH_M, assumed("a 40 inch element"));
    private static final Setting SPACER =
            figure("spacer", "mil", "Thickness of the feed spacer", 10, 200).byDefault(28, assumed("the commonest"));
    private static final Setting POROSITY = figure("porosity", "", "The open share of the feed channel", 0.5, 0.99)
            .byDefault(USUAL_POROSITY, assumed("a diamond spacer"));
    private static final Setting MAX_PRESSURE = figure("max_pressure", "bar", "The most, above the permeate's", 1, 150)
            .asDifference();
    private static final Setting MAX_DROP = figure("max_pressure_drop", "bar", "Over one element", 0.1, 20)
            .byDefault(1, assumed("as on FilmTec sheets"));
    private static final Setting MAX_TEMPERATURE =
            figure("max_temperature", "C", "Of the feed", 20, 90).byDefault(45, assumed("as on FilmTec sheets"));

    static final Setting SETTING = Setting.group(
                    "data_sheet",
                    "An element that the catalogue lacks",
                    AREA,
                    LENGTH,
                    SPACER,
                    POROSITY,
                    MAX_PRESSURE,
                    MAX_DROP,
                    MAX_TEMPERATURE,
                    TEST,
                    PERMEABILITIES)
            .optional();

    private static Setting figure(String name, String unit, String description, double least, double most) {
        return Setting.number(name, unit, description).within(least, most).fixed();
    }

    /** @param sheet the members of {@link #SETTING} */
    static DataSheet of(Settings sheet) {
        return new DataSheet(
                sheet.constant(AREA),
                sheet.constant(LENGTH),
                sheet.constant(SPACER),
                sheet.constant(POROSITY),
                sheet.constant(MAX_PRESSURE),
                sheet.constant(MAX_DROP),
                sheet.constant(MAX_TEMPERATURE),
                sheet.has(TEST) ? test(sheet.group(TEST)) : permeabilities(sheet.group(PERMEABILITIES)));
    }

    private static Rating test(Settings test) {
        return new TestPoint(
                test.text(SALT).equals(TestSalt.NACL.formula()) ? TestSalt.NACL : TestSalt.MGSO4,
                test.constant(SALINITY),
                test.constant(PRESSURE),
                test.constant(RECOVERY),
                test.constant(PERMEATE),
                test.constant(REJECTION),
                test.has(BORON) ? Optional.of(test.constant(BORON)) : Optional.empty());
    }

    private static Rating permeabilities(Settings given) {
        return new Permeabilities(given.constant(WATER_PERMEABILITY), given.constant(SALT_PERMEABILITY));
    }
}
