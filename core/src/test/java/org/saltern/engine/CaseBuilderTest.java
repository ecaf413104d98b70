package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.fixture.Plants.ENGINE;
import static org.saltern.fixture.Plants.assertClose;
import static org.saltern.fixture.Plants.cost;
import static org.saltern.fixture.Plants.faults;
import static org.saltern.fixture.Plants.limit;
import static org.saltern.fixture.Plants.pipe;

import org.junit.jupiter.api.Test;
import org.saltern.builder.Amount;
import org.saltern.builder.CaseBuilder;
import org.saltern.builder.Costing;
import org.saltern.builder.Objective;
import org.saltern.builder.Pipes;
import org.saltern.builder.Setup;
import org.saltern.builder.Sink;
import org.saltern.builder.Source;
import org.saltern.builder.Unit;
import org.saltern.input.Case;
import org.saltern.quantity.Quantity;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;

class CaseBuilderTest {
    private static final Source SEA =
            Source.named("sea").withConcentration("TDS", q("30000 ppm")).withFlow(q("100 kg/s"));
    private static final Sink PRODUCT = Sink.product("product");
    private static final Sink OUTFALL = Sink.discharge("outfall");
    private static final Setup SEPARATOR = Setup.of("separator");
    private static final Unit HALVING = Unit.of("a", SEPARATOR);

    private static Quantity q(String text) {
        return Quantity.parse(text);
    }

    private static CaseBuilder oneStage(Unit unit) {
        return CaseBuilder.titled("One stage")
                .sources(SEA)
                .units(unit)
                .sinks(PRODUCT, OUTFALL)
                .connect(SEA, unit)
                .connect(unit.outlet("permeate"), PRODUCT);
    }

    private static CaseBuilder drained(Unit unit) {
        return oneStage(unit).connect(unit.outlet("brine"), OUTFALL);
    }

    private static PlantResult plant(CaseBuilder builder) {
        return ENGINE.run(builder.build()).plant().orElseThrow();
    }

    @Test
    void fixedSharesMakeARecycle() {
        PlantResult plant = plant(oneStage(HALVING)
                .connect(HALVING.outlet("brine"), HALVING.inlet("feed"), 0.4)
                .connect(HALVING.outlet("brine"), OUTFALL, 0.6));

        // feed = 100 + 0.4 * feed / 2
        assertClose(pipe(plant, "a.permeate", "product").water().flowKgPerS(), 62.5);
    }

    @Test
    void aPipesOwnRulesWinOverThoseOfAll() {
        Unit unit = Unit.of("a", SEPARATOR.with("pressure", q("11 bar")));
        PlantResult plant = plant(drained(unit)
                .pipe(SEA, unit, Pipes.defaults().withPumpEfficiency(0.5))
                .pipes(Pipes.defaults().withPumpEfficiency(0.9).withDrop(Pipes.Drop.VALVE))
                .ambient(q("1 bar"), q("20 C"))
                .costing(Costing.defaults().withHours(q("1000 h")).withPowerPrice(q("0.1 USD/kWh"))));

        // 0.1 m3/s raised by 10 bar, at half efficiency
        assertClose(plant.netPowerW(), 200e3);
        assertClose(cost(plant, "pumping"), 200 * 1000 * 0.1);
    }

    @Test
    void aFactorAppliesToEveryTermOfASum() {
        Amount permeate = Amount.leaving(HALVING.outlet("permeate"), "flow");
        Amount side = Amount.flow(SEA, HALVING)
                .minus(permeate.plus(Amount.of(q("10 kg/s"))))
                .times(0.5);
        Result result = ENGINE.run(drained(HALVING)
                .require("rest", side.atLeast(Amount.of(q("30 kg/s"))))
                .build());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertClose(limit(result, "rest").excess(), 30 - 0.5 * (100 - 50 - 10));
    }

    @Test
    void rangesAndAlternativesAreDecisions() {
        Unit slot = Unit.oneOf("a", SEPARATOR.deciding("recovery", 0.2, 0.6), Setup.of("rooted"))
                .optional();
        Case input = CaseBuilder.titled("Open")
                .sources(SEA)
                .units(slot)
                .sinks(PRODUCT, OUTFALL)
                .connectAll()
                .forbid(SEA, PRODUCT)
                .build();

        assertThat(String.join("\n", ENGINE.check(input).decisions())).contains("recovery", "separator", "rooted");
    }

    @Test
    void aFaultNamesTheLineThatCausedIt() {
        int line = new Throwable().getStackTrace()[0].getLineNumber();
        Setup misspelt = SEPARATOR.with("recovry", 0.5);
        Setup bare = misspelt.with("pressure", 70);

        assertThat(faults(drained(Unit.of("a", bare)).build()))
                .hasSize(2)
                .anySatisfy(fault -> assertThat(fault)
                        .startsWith("CaseBuilderTest.java:" + (line + 1) + ":")
                        .contains("did you mean 'recovery'"))
                .anySatisfy(fault -> assertThat(fault)
                        .startsWith("CaseBuilderTest.java:" + (line + 2) + ":")
                        .contains("70 needs a unit"));
    }

    @Test
    void aNameGivenTwiceIsAFaultAndNotAReplacement() {
        assertThat(faults(drained(HALVING).sources(SEA.withFlow(q("1 kg/s"))).build()))
                .singleElement()
                .asString()
                .contains("duplicate", "sea");
    }

    @Test
    void aWholeWaterIsNeverSilentlyReplacedByOneFigure() {
        Source bundled = Source.named("sea").withBundledWater("typical");

        assertThatThrownBy(() -> bundled.withPh(8.1)).hasMessageContaining("taken whole");
        assertThatThrownBy(() -> bundled.withConcentration("B", q("5 mg/L"))).hasMessageContaining("taken whole");
        assertThatThrownBy(() -> SEA.withBundledWater("typical")).hasMessageContaining("taken whole");
    }

    @Test
    void positionsGiveLengthsAndAChargeBalanceAddsTheLackingIon() {
        Source well = Source.named("well")
                .withConcentration("Na", q("1 mol/m3"))
                .withChargeBalance("add")
                .withFlow(q("1 kg/s"))
                .withPosition(q("0 m"), q("0 m"));
        Unit pool = Unit.of("pool", Setup.of("treatment")).withPosition(q("30 m"), q("40 m"));
        Sink drain = OUTFALL.withPosition(q("30 m"), q("50 m"));
        PlantResult plant = plant(CaseBuilder.titled("Site")
                .sources(well)
                .units(pool)
                .sinks(drain)
                .connect(well, pool)
                .connect(pool, drain)
                .pipes(Pipes.defaults().withCapitalPerLength(q("10 USD/m")))
                .costing(Costing.defaults().withCapitalCharge(0.1)));

        assertClose(plant.annualCostUsd(), 80);
        assertThat(plant.source("well").orElseThrow().water().fraction("Cl")).isBetween(35.4e-6, 35.5e-6);
    }

    @Test
    void aRelationBetweenFlowsIsShownInItsOwnUnitOrElseInThatOfTheCase() {
        Source sea = SEA.withFlow(q("360 t/h"));
        Sink drain = Sink.discharge("2nd-drain");
        Amount taken = Amount.leaving(sea, "flow");
        PlantResult plant = plant(CaseBuilder.titled("Pipe")
                .sources(sea)
                .sinks(drain)
                .connect(sea, drain)
                .require("ratio", Amount.entering(drain, "flow").atMost(taken.times(2)))
                .require("floor", Amount.of(q("1 m3/d")).atMost(taken)));

        assertThat(plant.limits())
                .filteredOn(limit -> limit.owner().equals("constraints"))
                .extracting(limit -> limit.limit().rounded(6))
                .containsExactly("720 t/h", "8640 m3/d");
    }

    @Test
    void sharesAndCandidatesDoNotMix() {
        assertThatThrownBy(() -> drained(HALVING).connect(SEA, OUTFALL, 0.5)).hasMessageContaining("pipes of sea");
        assertThatThrownBy(() -> oneStage(HALVING)
                        .connect(HALVING.outlet("brine"), OUTFALL, 1)
                        .connect(HALVING.outlet("brine"), HALVING))
                .hasMessageContaining("pipes of a.brine");
    }

    @Test
    void aBuiltCaseDoesNotChangeWithItsBuilder() {
        CaseBuilder builder = drained(HALVING);
        Case first = builder.build();
        builder.minimise(Objective.intake());

        assertThat(ENGINE.run(first).objective().orElseThrow().unit().symbol()).isEqualTo("USD/y");
        assertClose(ENGINE.run(builder.build()).objective().orElseThrow().in("m3/s"), 0.1);
    }
}
