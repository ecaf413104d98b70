package org.saltern.internal.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.saltern.cost.Economics;
import org.saltern.cost.Ledger;
import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.internal.costing.CasePrices;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.costing.EnergyBill;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.Sums;
import org.saltern.result.CostLine;

/** What a plant cost model reads its quantities from, and writes its cost lines into. */
public final class CostModelBuilder extends ModelRecord implements PlantCosts {
    /** About 1 % of a usual price of power: far above round-off, and small enough to stay within a tariff's band. */
    private static final double SURCHARGE_USD_PER_JOULE = 0x1p-32;

    private final Plant.Pricing pricing;

    private final CostBook costBook;
    private final Collection<PipeWork> pipes;
    private final IntFunction<Expr> decisions;
    private final CasePrices prices;
    private final List<CostBook.Line> lines = new ArrayList<>();
    private final Ledger ledger;
    private final List<EnergyBill.Use> namedPower = new ArrayList<>();
    private boolean billsPipes;

    public CostModelBuilder(
            Plant.Pricing pricing, CostBook costBook, Collection<PipeWork> pipes, IntFunction<Expr> decisions) {
        this(pricing, costBook, pipes, decisions, Map.of());
    }

    private CostModelBuilder(
            Plant.Pricing pricing,
            CostBook costBook,
            Collection<PipeWork> pipes,
            IntFunction<Expr> decisions,
            Map<Tag, Double> surcharges) {
        super(pricing.model().id(), pricing.model().id(), pricing.settings(), decisions);
        this.pricing = pricing;

        this.costBook = costBook;
        this.pipes = pipes;
        this.decisions = decisions;
        this.prices = new CasePrices(costBook.costing(), surcharges);
        this.ledger = costBook.ledger(type(), "", lines);
    }

    public CostModelBuilder written() {
        price();
        costBook.post(lines, () -> List.of(bill(Tag.POWER), bill(Tag.HEAT)));
        return this;
    }

    private void price() {
        write(pricing.model(), () -> pricing.model().price(this));
    }

    /**
     * A model that asks for a price of energy may put it into any line. So it is priced again with a surcharge, and
     * the rise in its cost gives the watts that it bills.
     */
    private EnergyBill bill(Tag energy) {
        boolean isPower = energy.equals(Tag.POWER);
        Expr ofUnits = costBook.takenBy(type(), energy);
        Expr ofPipes = isPower
                ? costBook.takenBy(type(), Tag.PUMP_POWER).minus(costBook.takenBy(type(), Tag.RECOVERED_POWER))
                : Expr.ZERO;
        Expr taken = ofUnits.plus(ofPipes);
        List<EnergyBill.Use> own = new ArrayList<>(isPower ? namedPower : List.of());
        if (!prices.wasAskedFor(energy)) {
            return new EnergyBill(type(), energy, taken, own, billsPipes ? ofUnits : taken);
        }
        CostModelBuilder surcharged =
                new CostModelBuilder(pricing, costBook, pipes, decisions, Map.of(energy, SURCHARGE_USD_PER_JOULE));
        surcharged.price();
        List<CostBook.Line> risen = surcharged.runningLinesNotIn(this);
        Expr billed = Sums.of(risen, CostBook.Line::usdPerYear)
                .minus(Sums.of(runningLinesNotIn(surcharged), CostBook.Line::usdPerYear))
                .over(prices.operatingSecondsPerYear().times(SURCHARGE_USD_PER_JOULE));
        Expr beyond = billed.minus(taken).minus(Sums.of(own, EnergyBill.Use::watts));
        String name = taken.equals(Expr.ZERO)
                ? risen.stream().map(CostBook.Line::name).distinct().collect(Collectors.joining(", "))
                : "further " + energy.name();
        own.add(new EnergyBill.Use(name, beyond.max(0)));
        return new EnergyBill(type(), energy, taken, own, beyond.negate().max(0));
    }

    private List<CostBook.Line> runningLinesNotIn(CostModelBuilder other) {
        return lines.stream()
                .filter(line -> line.kind() != CostLine.Kind.CAPITAL && !other.lines.contains(line))
                .toList();
    }

    @Override
    public Economics economics() {
        return prices;
    }

    @Override
    public Total read(Tag tag) {
        return costBook.read(tag);
    }

    @Override
    public Total take(Tag tag) {
        return costBook.take(tag, type());
    }

    @Override
    public Expr billPower(Map<String, Expr> ownWatts) {
        if (billsPipes) {
            throw new IllegalStateException("it calls billPower twice, which would bill the pumps twice");
        }
        billsPipes = true;
        new TreeMap<>(ownWatts).forEach((name, watts) -> namedPower.add(new EnergyBill.Use(name, watts)));
        Expr usdPerSecond = take(Tag.PUMP_POWER)
                .amount()
                .minus(take(Tag.RECOVERED_POWER).amount())
                .plus(Sums.of(namedPower, EnergyBill.Use::watts))
                .times(prices.usdPerJoule(Tag.POWER));
        operating("power", usdPerSecond);
        return usdPerSecond;
    }

    @Override
    public Ledger capital(String name, Expr usd) {
        return ledger.capital(name, usd);
    }

    @Override
    public Ledger capital(String name, Expr usd, Expr lifeSeconds) {
        return ledger.capital(name, usd, lifeSeconds);
    }

    @Override
    public Ledger annualised(String name, Expr usd, Expr usdPerYear) {
        return ledger.annualised(name, usd, usdPerYear);
    }

    @Override
    public Ledger operating(String name, Expr usdPerSecond) {
        return ledger.operating(name, usdPerSecond);
    }

    @Override
    public Ledger yearly(String name, Expr usdPerYear) {
        return ledger.yearly(name, usdPerYear);
    }

    @Override
    public Ledger revenue(String name, Expr usdPerSecond) {
        return ledger.revenue(name, usdPerSecond);
    }

    @Override
    public List<Expr> pumpDuties() {
        return duties(PipeWork::pumpDuty);
    }

    @Override
    public List<Expr> turbineDuties() {
        return duties(PipeWork::turbineDuty);
    }

    private List<Expr> duties(Function<PipeWork, Expr> duty) {
        return pipes.stream()
                .map(duty)
                .filter(watts -> !watts.equals(Expr.ZERO))
                .toList();
    }
}
