package org.saltern.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.fixture.ToyUnits;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/** Each part of the contract check finds a fault planted in a sound separator, and nothing else. */
class UnitTrialTest {
    private static final Setting LIFE =
            Setting.number("life", "y", "Of the membranes").byDefault(5, Provenance.assumed("a toy"));

    private static List<String> breaches(UnitType type) {
        return UnitTrial.of(type)
                .feed("feed", "10 kg/s", Map.of("TDS", "1000 ppm"))
                .set("recovery", Value.table("min", 0.2, "max", 0.6))
                .contractBreaches();
    }

    private static UnitType planted(Consumer<UnitModel> fault, Setting... more) {
        return new ToyUnits.Toy(
                ToyUnits.separator("faulty", fault).declaration().withSettings(more), unit -> {
                    ToyUnits.SEPARATOR.model(unit);
                    fault.accept(unit);
                });
    }

    private static UnitType costing(UnaryOperator<Expr> ofRecovery) {
        return planted(unit -> rent(unit, ofRecovery.apply(unit.settings().number(ToyUnits.RECOVERY))));
    }

    private static void rent(UnitModel unit, Expr usd) {
        unit.quantity("land", Tag.LAND, Expr.ONE).yearly("rent", usd);
    }

    private static void assertBreach(UnitType type, String kind, String words) {
        assertThat(breaches(type))
                .singleElement()
                .asString()
                .startsWith(kind + ": ")
                .contains(words);
    }

    private static void halve(UnitModel unit, UnaryOperator<StreamExpr> change) {
        StreamExpr feed = unit.inlet("feed");
        unit.outlet("permeate", feed.withFlow(feed.flow().over(2)));
        unit.outlet("brine", change.apply(feed.withFlow(feed.flow().over(2))));
    }

    @Test
    void soundUnitsKeepTheContract() {
        for (UnitType type : List.of(ToyUnits.SEPARATOR, ToyUnits.ROOTED, ToyUnits.COUPLED, ToyUnits.PROCEDURE)) {
            assertThat(breaches(type)).as(type.declaration().id()).isEmpty();
        }
    }

    @Test
    void takesAUnitWithNoOutletOrWithOneNameForTwoPorts() {
        UnitDeclaration well = UnitDeclaration.of("well", "A toy", "Made up").withInlet("water", Role.BRINE);
        UnitType pipe = new ToyUnits.Toy(
                well.withOutlet("water", Role.BRINE), unit -> unit.outlet("water", unit.inlet("water")));
        UnitType swallowing = new ToyUnits.Toy(well, unit -> {
            StreamExpr feed = unit.inlet("water");
            unit.removes(feed.flow(), Map.of());
            unit.medium().species().forEach(one -> unit.removes(Expr.ZERO, Map.of(one.name(), feed.load(one.name()))));
        });

        assertThat(UnitTrial.of(pipe).contractBreaches()).isEmpty();
        assertThat(UnitTrial.of(swallowing).contractBreaches()).isEmpty();
    }

    @Test
    void findsWaterOrSaltThatIsNotConserved() {
        assertBreach(planted(unit -> unit.outlet("brine", unit.inlet("feed"))), "balance", "not conserved");
        assertBreach(
                planted(unit -> halve(
                        unit,
                        brine -> brine.withFractions(i -> brine.fraction(i).times(0.999999)))),
                "balance",
                "not conserved");
    }

    @Test
    void findsANoisyProcedure() {
        assertBreach(
                planted(unit -> unit.procedure(run -> {
                    StreamExpr feed = StreamExpr.of(run.medium(), run.inlet("feed"));
                    double noise = 1e-3 * Math.sin(1e9 * run.number(ToyUnits.RECOVERY));
                    StreamExpr half = feed.withFlow(feed.flow().over(2)).withTemperature(Expr.of(290 + noise));
                    run.outlet("permeate", half.value());
                    run.outlet("brine", half.value());
                })),
                "derivative",
                "noisy");
    }

    @Test
    void findsWhatAProofCannotEnclose() {
        assertBreach(costing(r -> r.isConstant() ? r : r.times(1.01)), "enclosure", "annual cost");
        assertBreach(costing(r -> r.minus(0.41).pow(-1)), "enclosure", "divisor");
        assertBreach(costing(r -> Expr.ONE.plus(r).over(r.minus(0.41))), "enclosure", "divisor");
        assertBreach(costing(r -> r.ifBelow(0.4, r, r.minus(0.3).log())), "enclosure", "not taken");
        assertBreach(
                planted(unit -> halve(unit, brine -> brine.withTemperature(Expr.of(60)))), "enclosure", "200 to 700 K");
    }

    @Test
    void findsARangeThatTheModelDoesNotHoldOver() {
        Consumer<UnitModel> perYear =
                unit -> rent(unit, Expr.ONE.over(unit.settings().number(LIFE)));
        assertThat(breaches(planted(perYear, LIFE.within(1, 20)))).isEmpty();
        assertBreach(planted(perYear, LIFE.within(0, 20)), "range", "life = 0 y");
        assertBreach(planted(perYear, LIFE.within(1, 20).typically(30)), "range", "typical");
        assertBreach(costing(r -> r.minus(0.3).log()), "range", "'rent'");
        assertBreach(planted(unit -> ToyUnits.separate(unit, Expr.of(-0.1))), "range", "negative");
    }

    @Test
    void aLimitExcusesWhatLiesBeyondIt() {
        assertThat(breaches(planted(unit -> {
                    Expr recovery = unit.settings().number(ToyUnits.RECOVERY);
                    unit.atLeast("recovery", recovery, Expr.of(0.35), Measure.NONE);
                    rent(unit, recovery.minus(0.3).log());
                })))
                .isEmpty();
    }

    @Test
    void findsStateAndACheckThatCouldNotBeMade() {
        AtomicInteger builds = new AtomicInteger();
        assertBreach(
                planted(unit -> unit.result("n", Expr.of(builds.incrementAndGet()), Measure.NONE)),
                "state",
                "two results");
        assertBreach(planted(unit -> unit.procedure(run -> run.fail("never"))), "limits", "never");
        assertBreach(planted(unit -> unit.atMost("one", Expr.ONE, Expr.ZERO, Measure.NONE)), "limits", "none of 400");
        assertBreach(planted(unit -> {}, Setting.flag("quiet", "").optional()), "declaration", "'quiet'");
    }
}
