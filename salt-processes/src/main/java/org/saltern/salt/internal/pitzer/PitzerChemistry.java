package org.saltern.salt.internal.pitzer;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.saltern.expr.Expr;
import org.saltern.input.Spelling;
import org.saltern.numeric.ScalarNewton;
import org.saltern.salt.internal.pitzer.database.BuiltInTable;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.salt.internal.pitzer.database.PhreeqcReader;
import org.saltern.salt.internal.pitzer.database.PureWater;
import org.saltern.salt.internal.pitzer.database.Reaction;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.Speciation;
import org.saltern.water.Species;

/** Pitzer's ion-interaction model, with the built-in coefficients or those of a PHREEQC database. */
public final class PitzerChemistry implements Chemistry {
    /** Those that form within the time that water spends in a plant. */
    private static final List<String> SCALANTS =
            List.of("calcite", "gypsum", "anhydrite", "barite", "celestite", "amorphous_silica", "brucite", "halite");

    private static final double NOTABLE_SHARE = 0.02;
    private static final double MOST_CARBON = 5;
    private static final int MOST_PASSES = 50;

    /** Shared, so that a fluid without a chemistry model does not build its mixture at every call. */
    private static final PitzerChemistry BUILT_IN = new PitzerChemistry();

    private final Optional<Database> given;
    private final Map<List<Species>, Mixture> mixtures = new ConcurrentHashMap<>();

    public PitzerChemistry() {
        this(Optional.empty());
    }

    private PitzerChemistry(Optional<Database> given) {
        this.given = given;
    }

    /** That of the case, with its database, unless the case has chosen another model. */
    public static PitzerChemistry of(Medium medium) {
        return medium.chemistry().orElse(null) instanceof PitzerChemistry own ? own : BUILT_IN;
    }

    @Override
    public String id() {
        return "pitzer";
    }

    @Override
    public String description() {
        return "Pitzer's model of Na, K, Li, Mg, Ca, Sr, Ba, Cl, Br, SO4, carbonate, boron and silica, from 0 to 100 C";
    }

    @Override
    public Chemistry withDatabase(Path file) {
        return new PitzerChemistry(Optional.of(PhreeqcReader.read(file)));
    }

    private Database database() {
        return given.isPresent() ? given.get() : BuiltInTable.DATABASE;
    }

    /** The species must all have a molar mass. */
    public Mixture mixture(List<Species> species) {
        return mixtures.computeIfAbsent(species, key -> new Mixture(database(), key));
    }

    @Override
    public List<String> minerals() {
        return database().phases.keySet().stream()
                .filter(PitzerChemistry::isMineral)
                .toList();
    }

    private static boolean isMineral(String phase) {
        return !phase.endsWith("(g)");
    }

    @Override
    public List<String> scalants() {
        return SCALANTS.stream().filter(database().phases::containsKey).toList();
    }

    @Override
    public List<String> speciesOf(String mineral) {
        Reaction phase = database().phases.get(mineral);
        if (phase == null) {
            throw new IllegalArgumentException(Spelling.unknown("mineral", mineral, minerals()));
        }
        return phase.terms().keySet().stream()
                .filter(term -> !term.equals(Reaction.WATER) && !term.equals(Database.PROTON))
                .map(Component::speciesOf)
                .toList();
    }

    @Override
    public List<String> omissions(Composition water) {
        return Omissions.of(database(), water, List.of());
    }

    private Speciator solved(Composition water, OptionalDouble pH) {
        List<Species> present = new ArrayList<>();
        water.molalities().forEach((species, molality) -> {
            if (molality > 0 && species.molarMassKgPerMol().isPresent()) {
                present.add(species);
            }
        });
        Mixture mixture = mixture(present);
        double[] totals = new double[mixture.components.size()];
        present.forEach(species -> mixture.add(species, water.molalities().getOrDefault(species, 0.0), totals));
        return new Speciator(new Activities(mixture, water.temperatureK()), totals, pH);
    }

    @Override
    public Speciation speciate(Composition water) {
        Speciator solved = solved(water, OptionalDouble.empty());
        Activities activities = solved.activities;
        Mixture mixture = activities.mixture;
        Map<String, Double> molalities = new LinkedHashMap<>();
        Map<String, Double> coefficients = new LinkedHashMap<>();
        List<Expr> amounts = new ArrayList<>();
        for (int i = 0; i < solved.molalities.length; i++) {
            amounts.add(Expr.of(solved.molalities[i]));
            if (i != Mixture.CHLORIDE || solved.molalities[i] > 2 * Mixture.TRACE) {
                String name = mixture.solutes.get(i).name();
                molalities.put(name, solved.molalities[i]);
                coefficients.put(name, Math.exp(activities.lnGamma[i] + mixture.charges[i] * activities.scaleShift));
            }
        }
        Map<String, Double> indices = new LinkedHashMap<>();
        for (Mixture.Compound phase : mixture.phases) {
            if (isMineral(phase.name())) {
                double ln =
                        phase.lnK().at(activities.powers) + phase.lnProduct(solved.lnActivities, activities.lnWater);
                indices.put(phase.name(), ln / TemperatureLaw.LN_10);
            }
        }
        PureWater pure = activities.water;
        return Speciation.builder()
                .pH(activities.pH(solved.molalities))
                .ionicStrength(activities.ionicStrength)
                .waterActivity(Math.exp(activities.lnWater))
                .osmoticCoefficient(activities.osmoticCoefficient)
                .densityKgPerM3(mixture.densityKgPerM3(amounts, pure).value())
                .osmoticPressurePa(
                        pure.osmoticPressurePa(Expr.of(activities.lnWater)).value())
                .molalities(molalities)
                .activityCoefficients(coefficients)
                .saturationIndices(indices)
                .warnings(warnings(solved, water.temperatureK()))
                .build();
    }

    private static List<String> warnings(Speciator solved, double kelvin) {
        List<String> warnings = new ArrayList<>();
        Mixture mixture = solved.activities.mixture;
        if (kelvin < ZERO_CELSIUS_K - 1e-6 || kelvin > ZERO_CELSIUS_K + 100 + 1e-6) {
            warnings.add("the Pitzer model holds only from 0 to 100 C");
        }
        if (solved.activities.ionicStrength > Activities.STRONGEST) {
            warnings.add("the Pitzer model holds only up to an ionic strength of 20 mol/kg");
        }
        double all = 0;
        for (double molality : solved.molalities) {
            all += molality;
        }
        for (int j = 1; j < mixture.components.size(); j++) {
            String name = mixture.components.get(j).name();
            if (!mixture.covers(j) && (solved.molalities[j] > NOTABLE_SHARE * all || name.equals(Database.CARBONATE))) {
                warnings.add("the Pitzer model has no coefficients for " + name + ", which counts by its charge alone");
            }
        }
        return warnings;
    }

    @Override
    public Composition withAcidity(Composition water, OptionalDouble pH, OptionalDouble alkalinityEqPerKgWater) {
        double alkalinity = alkalinityEqPerKgWater.orElse(water.alkalinity());
        if (pH.isEmpty()) {
            return alkalinityEqPerKgWater.isEmpty()
                    ? water
                    : water.withCarbonate(water.carbon() > 0 ? water.carbon() : Math.max(0, alkalinity), alkalinity);
        }
        if (!(pH.getAsDouble() >= 0 && pH.getAsDouble() <= 14)) {
            throw new IllegalArgumentException("a pH must be from 0 to 14");
        }
        try {
            double carbon = alkalinity > 0 ? carbonFor(water, pH, alkalinity) : water.carbon();
            return water.withCarbonate(carbon, alkalinity > 0 ? alkalinity : alkalinityAt(water, pH, carbon));
        } catch (ArithmeticException unsolved) {
            throw new IllegalArgumentException(
                    "no water of these concentrations has this pH; check their units", unsolved);
        }
    }

    /** At a fixed pH the alkalinity is almost linear in the carbon, so secants find it. */
    private double carbonFor(Composition water, OptionalDouble pH, double alkalinity) {
        double last = 0;
        double lastExcess = alkalinityAt(water, pH, 0) - alkalinity;
        if (lastExcess > 0) {
            throw new IllegalArgumentException(
                    "at this pH hydroxide, borate and silicate alone give "
                            + milliequivalents(lastExcess + alkalinity) + " of alkalinity, but the water has only "
                            + milliequivalents(alkalinity)
                            + "; check the two, or give the total inorganic carbon as TIC or DIC, which then sets the alkalinity");
        }
        ScalarNewton secant = new ScalarNewton(MOST_PASSES, Double.POSITIVE_INFINITY);
        for (secant.start(alkalinity, 0, Double.POSITIVE_INFINITY); secant.hasBudget() && secant.x() < MOST_CARBON; ) {
            double carbon = secant.x();
            double excess = alkalinityAt(water, pH, carbon) - alkalinity;
            if (Math.abs(excess) <= 1e-10 * alkalinity + 1e-16) {
                return carbon;
            }
            secant.advance(-excess * (carbon - last) / (excess - lastExcess), excess < 0);
            last = carbon;
            lastExcess = excess;
        }
        throw new IllegalArgumentException("at so low a pH, an alkalinity of " + milliequivalents(alkalinity)
                + " needs more CO2 than water can hold; check the two");
    }

    private static String milliequivalents(double eqPerKg) {
        return String.format(Locale.ROOT, "%.3g meq/kg", 1000 * eqPerKg);
    }

    private double alkalinityAt(Composition water, OptionalDouble pH, double carbon) {
        return 2 * carbon - solved(water.withCarbonate(carbon, carbon), pH).total(Mixture.PROTON);
    }
}
