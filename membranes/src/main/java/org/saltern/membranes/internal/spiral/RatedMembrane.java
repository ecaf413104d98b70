package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.membranes.internal.common.IonData;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The permeabilities of a membrane in service: as rated, then corrected for temperature, fouling and pH.
 *
 * @param water in kg/(m2 s Pa)
 * @param salt to NaCl, in kg/(m2 s) for a difference of 1 in mass fraction
 * @param solutes the same for each species
 */
record RatedMembrane(Expr water, Expr salt, List<Expr> solutes) {
    private static final String BORON = "B";
    private static final double TEST_PH = 8;
    /** Assumed, like a seawater element's; for a sheet that does not say. */
    private static final double BORON_OVER_SALT = 50;
    /** Assumed: borate is held back about as well as chloride. */
    private static final double BORATE_OVER_ACID = 0.02;

    private static final Setting FLOW_FACTOR = Setting.number(
                    "flow_factor", "", "Fouling: the water permeability over that of a new element")
            .within(0.3, 1.3)
            .byDefault(1, assumed("a new element; about 0.8 after three years on seawater"));
    private static final Setting PASSAGE_FACTOR = Setting.number(
                    "salt_passage_factor", "", "Ageing: the permeability to solutes over that of a new element")
            .within(0.5, 5)
            .byDefault(1, assumed("a new element; it grows by about 0.07 a year"));
    private static final Setting PH = Setting.number("ph", "", "Of the feed; it acts only on the passage of boron")
            .within(2, 11)
            .fixed()
            .byDefault(TEST_PH, assumed("that of the standard test"));
    private static final Setting RELATIVE = Setting.perSpecies(
                    "relative_permeability",
                    "",
                    "Over that of NaCl. Another ion goes as Na, Cl, Mg or SO4, whichever has its charge, and boron as"
                            + " the sheet says, or else 50")
            .within(1e-4, 1e6)
            .fixed()
            .byDefault(
                    Value.table(
                            "Na", 1, "Cl", 1, "K", 1.2, "NH4", 2, "Mg", 0.25, "SO4", 0.1, "HCO3", 1.5, "NO3", 4, "SiO2",
                            1, "TDS", 1, "CO2", 1e6),
                    assumed("round figures for polyamide RO membranes, which a gas passes freely"));

    static final List<Setting> SETTINGS = List.of(FLOW_FACTOR, PASSAGE_FACTOR, PH, RELATIVE);

    /** Also publishes what was fitted. */
    static RatedMembrane of(UnitModel unit, DataSheet sheet, StreamExpr feed) {
        Settings settings = unit.settings();
        Map<String, Expr> relative = settings.perSpecies(RELATIVE);
        ElementFit rated = ElementFit.of(unit, sheet, relative);
        Expr warmth = temperatureFactor(feed.temperature());
        unit.result("water_permeability", rated.water().over(ElementFit.WATER_KG_PER_M3), Measure.of("LMH/bar"));
        unit.result("salt_permeability", rated.salt(), LMH);
        unit.result("temperature_factor", warmth, Measure.NONE);
        if (settings.constant(PH) != TEST_PH) {
            unit.unpriced("the caustic or acid that sets the pH of the feed");
        }

        Expr inService = feed.density().times(warmth).times(settings.number(PASSAGE_FACTOR));
        Expr salt = rated.salt().times(inService);
        Expr boron = (relative.containsKey(BORON)
                        ? rated.salt().times(relative.get(BORON))
                        : rated.boron().orElse(rated.salt().times(BORON_OVER_SALT)))
                .times(inService)
                .times(boronMobility(settings.constant(PH), feed.tds(), feed.temperature()))
                .over(boronMobility(TEST_PH, rated.testSalinity(), Expr.of(STANDARD_TEMPERATURE_K)));
        return new RatedMembrane(
                rated.water().times(warmth).times(settings.number(FLOW_FACTOR)),
                salt,
                feed.medium().species().stream()
                        .map(one -> one.name().equals(BORON) ? boron : salt.times(relative(one, relative, settings)))
                        .toList());
    }

    private static Expr relative(Species species, Map<String, Expr> given, Settings settings) {
        Expr found = given.get(
                given.containsKey(species.name()) || species.charge() == 0
                        ? species.name()
                        : IonData.majorIonOf(species.charge()));
        if (found == null) {
            throw settings.refuse(
                    RELATIVE,
                    "this membrane has no permeability for " + species.name() + "; give it relative to NaCl, as in "
                            + RELATIVE.name() + ": {" + species.name() + ": 0.5}");
        }
        return found;
    }

    /** From the FilmTec technical manual, form 45-D01504; for water and solutes alike. */
    private static Expr temperatureFactor(Expr kelvin) {
        Expr warmer = kelvin.pow(-1).negate().plus(1 / STANDARD_TEMPERATURE_K);
        return kelvin.ifBelow(STANDARD_TEMPERATURE_K, warmer.times(3020), warmer.times(2640))
                .exp();
    }

    /**
     * Boric acid passes and borate hardly does. The pK runs from 9.24 in pure water to 8.60 in seawater at 25 C
     * (Dickson, Deep-Sea Research 37 (1990) 755), here as a Debye-Huckel term through those two.
     */
    private static Expr boronMobility(double ph, Expr salinity, Expr kelvin) {
        Expr rootOfIonicStrength = salinity.times(20).plus(1e-6).sqrt();
        Expr pk = rootOfIonicStrength
                .over(rootOfIonicStrength.plus(1))
                .times(-1.4)
                .minus(kelvin.minus(STANDARD_TEMPERATURE_K).times(0.01))
                .plus(9.24);
        Expr acid = pk.negate().plus(ph).times(Math.log(10)).exp().plus(1).pow(-1);
        return acid.times(1 - BORATE_OVER_ACID).plus(BORATE_OVER_ACID);
    }
}
