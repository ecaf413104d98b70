package org.saltern.salt.internal.pitzer.database;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.saltern.expr.Expr;

/** The coefficients of a Pitzer model. A reader fills it, and from then on it is only read. */
public final class Database {
    public static final String PROTON = "H+";
    public static final String CARBONATE = "CO3-2";
    public static final String CARBON_DIOXIDE_GAS = "co2(g)";

    /** A cation with an anion. */
    public static final class Salt {
        public TemperatureLaw beta0 = TemperatureLaw.ZERO;
        public TemperatureLaw beta1 = TemperatureLaw.ZERO;
        public TemperatureLaw beta2 = TemperatureLaw.ZERO;
        public TemperatureLaw cPhi = TemperatureLaw.ZERO;
        public double alpha1;
        public double alpha2;

        private Salt(int cation, int anion) {
            boolean twoTwo = cation == 2 && anion == -2;
            alpha1 = twoTwo ? 1.4 : 2;
            alpha2 = twoTwo || cation == 1 || anion == -1 ? 12 : 50;
        }
    }

    /** The solutes that all others form from. */
    public final Set<String> masters = new LinkedHashSet<>();

    /** In terms of masters and water. */
    public final Map<String, Reaction> complexes = new LinkedHashMap<>();

    /** Minerals and gases by lower-case name, in terms of masters and water. */
    public final Map<String, Reaction> phases = new TreeMap<>();

    public final Map<String, MolalVolume> volumes = new HashMap<>();

    /** By cation, then anion. */
    public final Map<List<String>, Salt> salts = new LinkedHashMap<>();

    /** The weight, in the excess Gibbs energy over RT, of the product of two or three molalities. */
    public final Map<List<String>, TemperatureLaw> mixing = new LinkedHashMap<>();

    /** Warnings of what its file has that would change a result, and is not used. */
    public final Set<String> unused = new LinkedHashSet<>();

    /** A phi, where it is not to follow from the properties of water. */
    Optional<TemperatureLaw> osmoticSlope = Optional.empty();

    public boolean unsymmetricalMixing = true;
    public boolean macInnesScale = true;

    private final Map<String, Boolean> reacting = new ConcurrentHashMap<>();

    /** The charge that ends a formula, as in {@code SO4-2}. */
    public static int charge(String solute) {
        int at = Math.max(solute.lastIndexOf('+'), solute.lastIndexOf('-'));
        if (at < 0) {
            return 0;
        }
        return Integer.parseInt(solute.substring(at) + (at == solute.length() - 1 ? "1" : ""));
    }

    public static String formula(String stem, int charge) {
        return stem + (charge == 0 ? "" : charge > 0 ? "+" : "-") + (Math.abs(charge) > 1 ? Math.abs(charge) : "");
    }

    /** A phi, in (kg/mol)^0.5. */
    public Expr osmoticSlope(PureWater water) {
        return osmoticSlope
                .map(law -> law.at(TemperatureLaw.powers(water.kelvin())))
                .orElse(water.osmoticSlope());
    }

    /**
     * Whether a master takes part in an acid-base reaction, or in any if it hardly forms an acid or base. A metal that a database has
     * only salts of still lacks its hydroxides.
     */
    public boolean hasReactionsOf(String master) {
        return reacting.computeIfAbsent(master, this::findReactionsOf);
    }

    private boolean findReactionsOf(String master) {
        boolean strong = List.of("Ca+2", "Mg+2", "Sr+2", "Ba+2", "SO4-2", "F-").contains(master);
        return Stream.concat(complexes.values().stream(), phases.values().stream())
                .map(Reaction::terms)
                .anyMatch(terms ->
                        terms.containsKey(master) && !terms.containsKey("e-") && (strong || terms.containsKey(PROTON)));
    }

    /** The complexes among its terms must have been added. */
    void addComplex(Reaction reaction) {
        complexes.put(reaction.name(), reaction.expanded(complexes));
    }

    void addPhase(Reaction reaction) {
        phases.put(reaction.name(), reaction.expanded(complexes));
    }

    Salt salt(String one, String other) {
        List<String> ions = charge(one) > 0 ? List.of(one, other) : List.of(other, one);
        return salts.computeIfAbsent(ions, key -> new Salt(charge(key.get(0)), charge(key.get(1))));
    }

    /** A theta or lambda of two solutes, or a psi, zeta or eta of three. */
    void addMixing(List<String> solutes, TemperatureLaw law) {
        boolean twoOrders = solutes.size() == 2 && !solutes.get(0).equals(solutes.get(1));
        mixing.put(solutes.stream().sorted().toList(), TemperatureLaw.ZERO.plus(twoOrders ? 2 : 1, law));
    }
}
