package org.saltern.salt.internal.pitzer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.salt.internal.pitzer.database.PureWater;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;

/**
 * Pitzer's model of one mixture (Harvie 1984), stated once: the excess Gibbs energy of a kg of water, over RT, as a sum
 * of terms w(T) f(I) x1 x2 x3. Each factor x is a molality, a weighted sum of molalities, or 1. Activity coefficients,
 * the osmotic coefficient and their slopes all follow from this table by the product rule.
 */
final class ExcessGibbs {
    /** Positions in {@link #functions}: the long-range term, and that of beta 1 for two monovalent ions. */
    static final int DEBYE_HUECKEL = 0;

    static final int MONOVALENT = 1;

    private static final StrengthFunction PAIR = new StrengthFunction.Constant(2);
    private static final StrengthFunction TRIPLE = new StrengthFunction.Constant(3);

    /** Factors are given by position: first the solutes, then 1, then {@link #sums}. */
    record Term(int first, int second, TemperatureLaw weight) {}

    /** What some terms have in common: a position in {@link #functions}, and their third factor. */
    record Group(int function, int third) {}

    final List<StrengthFunction> functions =
            new ArrayList<>(List.of(new StrengthFunction.DebyeHueckel(), new StrengthFunction.Decay(2)));
    /** The weight of each solute in the factors that are sums. */
    final List<int[]> sums = new ArrayList<>();

    final Map<Group, List<Term>> terms = new LinkedHashMap<>();

    private final Database database;
    private final int[] charges;
    private final int one;

    /** The function gives the position of a solute, or -1 for one that the mixture lacks. */
    ExcessGibbs(Database database, int[] charges, ToIntFunction<String> position) {
        this.database = database;
        this.charges = charges;
        one = charges.length;
        add(functions.get(DEBYE_HUECKEL), one, one, one, 1, TemperatureLaw.ONE);
        int equivalents = sum(Math::abs);
        database.salts.forEach((ions, salt) -> {
            int cation = position.applyAsInt(ions.get(0));
            int anion = position.applyAsInt(ions.get(1));
            if (cation >= 0 && anion >= 0) {
                add(PAIR, cation, anion, one, 2, salt.beta0);
                add(new StrengthFunction.Decay(salt.alpha1), cation, anion, one, 2, salt.beta1);
                add(new StrengthFunction.Decay(salt.alpha2), cation, anion, one, 2, salt.beta2);
                add(TRIPLE, cation, anion, equivalents, 0.5 / Math.sqrt(-charges[cation] * charges[anion]), salt.cPhi);
            }
        });
        database.mixing.forEach((names, weight) -> {
            int[] at = names.stream().mapToInt(position).toArray();
            if (Arrays.stream(at).allMatch(solute -> solute >= 0)) {
                add(at.length > 2 ? TRIPLE : PAIR, at[0], at[1], at.length > 2 ? at[2] : one, 1, weight);
            }
        });
        if (database.unsymmetricalMixing) {
            addUnsymmetricalMixing();
        }
    }

    /** These terms depend on the charges alone, so all ions of one charge count as one. */
    private void addUnsymmetricalMixing() {
        int[] distinct = Arrays.stream(charges).distinct().toArray();
        for (int low : distinct) {
            for (int high : distinct) {
                if (low * high > 0 && Math.abs(low) < Math.abs(high)) {
                    StrengthFunction theta = new StrengthFunction.Unsymmetrical(Math.abs(low), Math.abs(high));
                    add(theta, sum(z -> z == low ? 1 : 0), sum(z -> z == high ? 1 : 0), one, 2, TemperatureLaw.ONE);
                }
            }
        }
    }

    /** A new factor, in which each solute is weighted by a function of its charge. */
    private int sum(IntUnaryOperator weight) {
        sums.add(Arrays.stream(charges).map(weight).toArray());
        return one + sums.size();
    }

    private void add(StrengthFunction function, int first, int second, int third, double times, TemperatureLaw law) {
        if (!law.isZero()) {
            if (!functions.contains(function)) {
                functions.add(function);
            }
            terms.computeIfAbsent(new Group(functions.indexOf(function), third), group -> new ArrayList<>())
                    .add(new Term(first, second, TemperatureLaw.ZERO.plus(times, law)));
        }
    }

    /** The osmotic coefficient times the sum of the molalities, as an expression. */
    Expr osmolality(List<Expr> molalities, Expr strength, PureWater water) {
        List<Expr> x = new ArrayList<>(molalities);
        x.add(Expr.ONE);
        sums.forEach(weights -> x.add(Expr.sum(one, i -> molalities.get(i).times(weights[i]))));
        List<Expr> powers = TemperatureLaw.powers(water.kelvin());
        StrengthFunction.Point point = new StrengthFunction.Point(
                strength, strength.sqrt(), database.osmoticSlope(water), UnsymmetricalMixing::closedForm);
        Expr osmolality = Expr.sum(molalities);
        for (Map.Entry<Group, List<Term>> group : terms.entrySet()) {
            Expr pairs = Expr.ZERO;
            for (Term term : group.getValue()) {
                Expr both = x.get(term.first()).times(x.get(term.second()));
                pairs = both.equals(Expr.ZERO)
                        ? pairs
                        : pairs.plus(both.times(term.weight().at(powers)));
            }
            StrengthFunction function = functions.get(group.getKey().function());
            osmolality = osmolality.plus(pairs.times(x.get(group.getKey().third()))
                    .times(function.at(point).osmotic()));
        }
        return osmolality;
    }
}
