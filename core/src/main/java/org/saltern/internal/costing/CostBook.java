package org.saltern.internal.costing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.saltern.cost.Ledger;
import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.input.InvalidInputException;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.Sums;
import org.saltern.result.CostLine;

/** The published quantities and cost lines of one model. It refuses to price a quantity twice. */
public final class CostBook {
    /** The owner of the lines and quantities of all pipes. */
    public static final String PIPES = "pipes";

    /** A kilogram a day: a plant that makes less of a solid has no cost per tonne of it. */
    public static final double LEAST_SOLID_KG_PER_S = 1.0 / 86_400;

    private static final Set<Tag> PIPE_WORK = Set.of(Tag.PUMP_POWER, Tag.RECOVERED_POWER);
    private static final Set<Tag> ENERGY = Set.of(Tag.POWER, Tag.PUMP_POWER, Tag.RECOVERED_POWER, Tag.HEAT);

    /** One cost line; revenue is negative. */
    public record Line(String owner, String name, CostLine.Kind kind, String tag, Expr usdPerYear, Expr investmentUsd) {
        Line times(Expr factor) {
            return new Line(owner, name, kind, tag, usdPerYear.times(factor), investmentUsd.times(factor));
        }
    }

    /** A published quantity with its default lines. */
    public record Published(String owner, String name, Tag tag, Expr amount, List<Line> lines) {
        Published times(Expr factor) {
            List<Line> scaled = lines.stream().map(line -> line.times(factor)).toList();
            return new Published(owner, name, tag, amount.times(factor), scaled);
        }
    }

    /** A unit, source or sink that has published a quantity, and whether it is installed: 1, or a variable. */
    private record Publisher(String owner, Expr presence) {}

    private final Plant.Costing costing;
    private final List<Published> published = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<Tag, Published> firstOfTag = new HashMap<>();
    private final Map<Tag, String> takenBy = new HashMap<>();
    private final IdentityHashMap<Published, Expr> presences = new IdentityHashMap<>();
    private final List<Published> unpriced = new ArrayList<>();
    private final List<Supplier<List<EnergyBill>>> pendingBills = new ArrayList<>();
    private final List<EnergyBill> energyBills = new ArrayList<>();
    private Expr freshM3PerS = Expr.ZERO;

    public CostBook(Plant.Costing costing) {
        this.costing = costing;
    }

    public Plant.Costing costing() {
        return costing;
    }

    public Ledger publish(String owner, String name, Tag tag, Expr amount) {
        Published quantity = new Published(owner, name, tag, amount, new ArrayList<>(2));
        requireOneDimension(quantity);
        published.add(quantity);
        return ledger(owner, tag.name(), quantity.lines());
    }

    /** Quantities are summed by the name of their tag, which would add square metres to kilowatts. */
    private void requireOneDimension(Published quantity) {
        Tag tag = quantity.tag();
        Published first = firstOfTag.computeIfAbsent(tag, key -> quantity);
        if (!first.tag().shownIn().dimension().equals(tag.shownIn().dimension())) {
            throw new InvalidInputException(
                    costing.origin(),
                    "units: " + first.owner() + " publishes the tag '" + tag.name() + "' in "
                            + first.tag().shownIn().symbol() + ", and " + quantity.owner() + " in "
                            + tag.shownIn().symbol() + "; one of their types must give its tag another name");
        }
    }

    /** For lines that no cost model can take over. */
    public Ledger ledger(String owner, String tag) {
        return ledger(owner, tag, lines);
    }

    public Ledger ledger(String owner, String tag, List<Line> into) {
        return new AnnualLedger(costing, owner, tag, into);
    }

    /** Books the lines of a cost model, and the energy that they pay for. */
    public void post(List<Line> ofModel, Supplier<List<EnergyBill>> bills) {
        lines.addAll(ofModel);
        pendingBills.add(bills);
    }

    /** Takes over what a unit has published in books of its own, times its presence. */
    public void absorb(CostBook own, Expr presence) {
        for (Published quantity : own.published) {
            Published scaled = quantity.times(presence);
            published.add(scaled);
            presences.put(scaled, presence);
        }
    }

    /** What an owner adds to a count of publishers, if not one. */
    public void countAs(String owner, Expr presence) {
        published.stream()
                .filter(quantity -> quantity.owner().equals(owner))
                .forEach(quantity -> presences.put(quantity, presence));
    }

    public List<Expr> amounts() {
        return published.stream().map(Published::amount).toList();
    }

    public PlantCosts.Total read(Tag tag) {
        Expr amount = Expr.ZERO;
        Expr capital = Expr.ZERO;
        Map<Publisher, Expr> owners = new LinkedHashMap<>();
        for (Published quantity : published) {
            if (quantity.tag().equals(tag)) {
                amount = amount.plus(quantity.amount());
                for (Line line : quantity.lines()) {
                    capital = capital.plus(line.investmentUsd());
                }
                Expr presence = presences.getOrDefault(quantity, Expr.ONE);
                owners.put(new Publisher(quantity.owner(), presence), presence);
            }
        }
        return new PlantCosts.Total(amount, capital, Expr.sum(owners.values()));
    }

    private Expr amount(Tag tag) {
        return read(tag).amount();
    }

    public PlantCosts.Total take(Tag tag, String model) {
        String other = takenBy.putIfAbsent(tag, model);
        if (other != null && !other.equals(model)) {
            throw new InvalidInputException(
                    costing.origin(),
                    "costing.models: " + other + " and " + model + " would both price " + tag.name()
                            + "; keep one of them");
        }
        return read(tag);
    }

    /** The sum of a tag if this model prices it, and else zero. */
    public Expr takenBy(String model, Tag tag) {
        return model.equals(takenBy.get(tag)) ? amount(tag) : Expr.ZERO;
    }

    /** Closes the books, and gives the objective in the unit of its goal. */
    public Expr objective(Plant.Objective objective, Supplier<Expr> deliveredM3PerS) {
        Plant.Goal goal = objective.goal();
        Expr usdPerYear = close().minus(objective.levelized() ? sales(objective.products()) : Expr.ZERO);
        Expr si = switch (goal) {
            case ANNUAL_COST -> usdPerYear.over(Plant.SECONDS_PER_YEAR);
            case COST_PER_VOLUME -> usdPerYear.over(deliveredM3PerS.get().times(costing.secondsPerYear()));
            case COST_PER_MASS ->
                usdPerYear.over(
                        made(objective.products()).max(LEAST_SOLID_KG_PER_S).times(costing.secondsPerYear()));
            case ENERGY, INTAKE, DISCHARGE -> total(goal);
        };
        return si.over(goal.unit().factor());
    }

    /** The net power, the intake or the discharge, in SI. */
    public Expr total(Plant.Goal goal) {
        return switch (goal) {
            case ENERGY -> netPower();
            case INTAKE -> amount(Tag.INTAKE).plus(freshM3PerS);
            default -> amount(Tag.DISCHARGE);
        };
    }

    /** For the total only: no cost model prices it. */
    public void countAsIntake(Expr m3PerS) {
        freshM3PerS = freshM3PerS.plus(m3PerS);
    }

    /** The solid products, by the names that an objective gives them. */
    public Map<String, Published> solids() {
        Map<String, Published> solids = new LinkedHashMap<>();
        published.stream()
                .filter(quantity -> quantity.tag().equals(Tag.SALT))
                .forEach(solid -> solids.put(solid.owner() + "." + solid.name(), solid));
        return solids;
    }

    /** In kg/s. A solid whose unit is left out counts as none. */
    public Expr made(List<String> products) {
        return Expr.sum(among(products).map(Published::amount).toList());
    }

    /** In USD a year, and negative. */
    private Expr sales(List<String> products) {
        return Expr.sum(Stream.concat(
                        lines.stream().filter(line -> products.contains(line.owner())),
                        among(products).filter(solid -> !isTaken(solid.tag())).flatMap(solid -> solid.lines().stream()))
                .filter(line -> line.kind() == CostLine.Kind.REVENUE)
                .map(Line::usdPerYear)
                .toList());
    }

    private Stream<Published> among(List<String> products) {
        return published.stream()
                .filter(quantity ->
                        quantity.tag().equals(Tag.SALT) && products.contains(quantity.owner() + "." + quantity.name()));
    }

    /** Books the default lines of whatever no cost model took, and gives the annual cost in USD. */
    public Expr close() {
        for (Published quantity : published) {
            if (!isTaken(quantity.tag())) {
                lines.addAll(quantity.lines());
                if (lacksPrice(quantity) && !pricedAsUtility(quantity)) {
                    unpriced.add(quantity);
                }
            }
        }
        return Expr.sum(lines.size(), i -> lines.get(i).usdPerYear());
    }

    /** Buying a machine does not pay for the energy that it uses. */
    private static boolean lacksPrice(Published quantity) {
        return quantity.lines().isEmpty()
                || (ENERGY.contains(quantity.tag())
                        && quantity.lines().stream().allMatch(line -> line.kind() == CostLine.Kind.CAPITAL));
    }

    private boolean pricedAsUtility(Published quantity) {
        Tag tag = quantity.tag();
        OptionalDouble price = tag.equals(Tag.HEAT) ? costing.heatPrice() : costing.powerPrice();
        if (!ENERGY.contains(tag) || price.isEmpty()) {
            return false;
        }
        double usdPerJoule = tag.equals(Tag.RECOVERED_POWER) ? -price.getAsDouble() : price.getAsDouble();
        ledger(quantity.owner(), tag.name())
                .operating(quantity.name(), quantity.amount().times(usdPerJoule));
        return true;
    }

    public boolean isTaken(Tag tag) {
        return takenBy.containsKey(tag);
    }

    public List<Line> lines() {
        return lines;
    }

    public List<Published> unpriced() {
        return unpriced;
    }

    /** The power and heat of units. That of pipes is known pipe by pipe. */
    public List<Published> energy() {
        return published.stream()
                .filter(quantity -> ENERGY.contains(quantity.tag()))
                .filter(quantity -> !(quantity.owner().equals(PIPES) && PIPE_WORK.contains(quantity.tag())))
                .toList();
    }

    /** What the cost models bill. A search on cost never asks, so it is worked out only on demand. */
    public List<EnergyBill> energyBills() {
        while (!pendingBills.isEmpty()) {
            energyBills.addAll(pendingBills.remove(0).get());
        }
        return energyBills;
    }

    /** All that units, pipes and cost models draw, less what they recover, in W. */
    public Expr netPower() {
        Expr power = amount(Tag.POWER).plus(amount(Tag.PUMP_POWER)).minus(amount(Tag.RECOVERED_POWER));
        List<EnergyBill.Use> ofModels = energyBills().stream()
                .filter(bill -> bill.energy().equals(Tag.POWER))
                .flatMap(bill -> bill.own().stream())
                .toList();
        return power.plus(Sums.of(ofModels, EnergyBill.Use::watts));
    }
}
