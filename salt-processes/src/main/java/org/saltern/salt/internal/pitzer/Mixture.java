package org.saltern.salt.internal.pitzer;

import static org.saltern.water.Constants.WATER_KG_PER_MOL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.salt.internal.pitzer.database.MolalVolume;
import org.saltern.salt.internal.pitzer.database.PureWater;
import org.saltern.salt.internal.pitzer.database.Reaction;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;
import org.saltern.water.Species;

/**
 * The part of a database that concerns some components, by position. The first solutes are the components, and of
 * those the proton is first and chloride, which the pH scale rests on, is second.
 */
public final class Mixture {
    public static final int PROTON = 0;
    static final int CHLORIDE = 1;
    /** Stands in for a total of zero, whose logarithm is needed. */
    static final double TRACE = 1e-25;

    /** A solute or a phase, as moles of each component and of water. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Compound(String name, double[] counts, double water, TemperatureLaw lnK) {
        /** The ln of its activity product, given the ln activities of the components and of water. */
        public double lnProduct(double[] lnActivities, double lnWater) {
            double sum = water * lnWater;
            for (int j = 0; j < counts.length; j++) {
                sum += counts[j] * lnActivities[j];
            }
            return sum;
        }
    }

    public final Database database;
    public final List<Component> components;
    public final List<Compound> solutes = new ArrayList<>();
    final List<Compound> phases = new ArrayList<>();
    final int[] charges;
    final ExcessGibbs gibbs;
    private final double[] kgPerMol;
    private final MolalVolume[] volumes;
    private final Map<String, Integer> positions = new HashMap<>();
    /** The last one asked for. Most plants have one temperature, and it is a pure function of that. */
    private volatile @Nullable Isotherm isotherm;

    Mixture(Database database, Collection<Species> species) {
        this.database = database;
        Map<String, Component> byName = new LinkedHashMap<>();
        byName.put(Database.PROTON, Component.PROTON);
        byName.put(Component.CHLORIDE.name(), Component.CHLORIDE);
        Set<String> present = new HashSet<>(List.of(Database.PROTON, Reaction.WATER));
        for (Species one : species) {
            Component component = Component.of(one);
            byName.putIfAbsent(component.name(), component);
            present.add(component.name());
        }
        components = List.copyOf(byName.values());
        for (String name : byName.keySet()) {
            addSolute(new Reaction(name, Map.of(name, 1.0), TemperatureLaw.ZERO));
        }
        for (Reaction complex : database.complexes.values()) {
            if (present.containsAll(complex.terms().keySet()) && !positions.containsKey(complex.name())) {
                addSolute(complex);
            }
        }
        for (Reaction phase : database.phases.values()) {
            if (present.containsAll(phase.terms().keySet())) {
                phases.add(compound(phase));
            }
        }
        charges = new int[solutes.size()];
        kgPerMol = new double[solutes.size()];
        volumes = new MolalVolume[solutes.size()];
        for (int i = 0; i < charges.length; i++) {
            kgPerMol[i] = kgPerMol(solutes.get(i));
            volumes[i] = i < components.size() && !covers(i)
                    ? MolalVolume.guessed(kgPerMol[i])
                    : database.volumes.getOrDefault(solutes.get(i).name(), MolalVolume.NONE);
            charges[i] = i < components.size()
                    ? components.get(i).charge()
                    : Database.charge(solutes.get(i).name());
        }
        gibbs = new ExcessGibbs(database, charges, this::indexOf);
    }

    Isotherm at(double kelvin) {
        Isotherm last = isotherm;
        if (last == null || last.kelvin != kelvin) {
            last = new Isotherm(this, kelvin);
            isotherm = last;
        }
        return last;
    }

    private void addSolute(Reaction formation) {
        positions.put(formation.name(), solutes.size());
        solutes.add(compound(formation));
    }

    private Compound compound(Reaction reaction) {
        double[] counts = new double[components.size()];
        for (int j = 0; j < counts.length; j++) {
            counts[j] = reaction.terms().getOrDefault(components.get(j).name(), 0.0);
        }
        return new Compound(
                reaction.name(), counts, reaction.terms().getOrDefault(Reaction.WATER, 0.0), reaction.lnK());
    }

    /** The position of a solute, or -1. */
    public int indexOf(String solute) {
        return positions.getOrDefault(solute, -1);
    }

    /** The position of the component that a species counts towards. */
    public int componentOf(Species species) {
        return indexOf(Component.of(species).name());
    }

    public Optional<Compound> phase(String name) {
        return phases.stream().filter(phase -> phase.name().equals(name)).findFirst();
    }

    /** Adds some moles of a species to the totals of the components. */
    public void add(Species species, double mol, double[] totals) {
        int component = componentOf(species);
        if (component != PROTON) {
            totals[component] += mol;
        }
        totals[PROTON] += Component.protonsIn(species) * mol;
    }

    public double carbon(double[] totals) {
        int carbonate = indexOf(Database.CARBONATE);
        return carbonate < 0 ? 0 : totals[carbonate];
    }

    public double alkalinity(double[] totals) {
        return 2 * carbon(totals) - totals[PROTON];
    }

    public double kgPerMol(Compound compound) {
        return compound.water() * WATER_KG_PER_MOL + kg(compound.counts());
    }

    public double kg(double[] totals) {
        double sum = 0;
        for (int j = 0; j < totals.length; j++) {
            sum += totals[j] * components.get(j).kgPerMol();
        }
        return sum;
    }

    /** Whether the database has coefficients for a component. */
    boolean covers(int component) {
        return database.masters.contains(components.get(component).name());
    }

    /** The density of a kg of water with these molalities of the solutes. */
    Expr densityKgPerM3(List<Expr> molalities, PureWater water) {
        Expr ionicStrength = ionicStrength(molalities).min(Activities.STRONGEST);
        Expr kg = Expr.ONE;
        Expr m3 = water.densityKgPerM3().pow(-1);
        for (int i = 0; i < charges.length; i++) {
            if (!molalities.get(i).equals(Expr.ZERO)) {
                kg = kg.plus(molalities.get(i).times(kgPerMol[i]));
                m3 = m3.plus(molalities.get(i).times(volumes[i].m3PerMol(charges[i], water, ionicStrength)));
            }
        }
        return kg.over(m3);
    }

    /** Never quite zero, as in real water. */
    Expr ionicStrength(List<Expr> molalities) {
        return Expr.sum(charges.length, i -> molalities.get(i).times(0.5 * charges[i] * charges[i]))
                .max(1e-9);
    }
}
