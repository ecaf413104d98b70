package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.fixture.Plants.assertClose;
import static org.saltern.fixture.Plants.cost;
import static org.saltern.fixture.Plants.plant;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.cost.CostModel;
import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.fixture.Plants;
import org.saltern.fixture.ToyUnits;
import org.saltern.input.InvalidInputException;
import org.saltern.result.EnergyLine;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;

/** The plant draws 0.1 m3/s, makes 0.05 m3/s, and its pipes use 340 kW. In 1000 h a kW costs 100 USD. */
class BilledEnergyTest {
    private static final String PUMPED = "units.a.pressure=41 bar";
    private static final String PRICES = "costing={hours: 1000 h, power_price: 0.1 USD/kWh, heat_price: 0.01 USD/kWh}";

    private record Site(Consumer<PlantCosts> body) implements CostModel {
        @Override
        public String id() {
            return "site";
        }

        @Override
        public String description() {
            return "Bills energy";
        }

        @Override
        public String source() {
            return "Made up";
        }

        @Override
        public List<Setting> settings() {
            return List.of();
        }

        @Override
        public void price(PlantCosts plant) {
            body.accept(plant);
        }
    }

    private static Result run(Consumer<PlantCosts> model, String... changes) {
        return Plants.with(new Site(model))
                .run(plant(
                        PUMPED,
                        PRICES,
                        "costing.models={site: {}}",
                        changes.length == 0 ? PUMPED : String.join("; ", changes)));
    }

    /** Lifting the intake by 6 bar takes 60 kW. */
    private static Expr liftWatts(PlantCosts plant) {
        return plant.read(Tag.INTAKE).amount().times(6e5);
    }

    private static Expr takePipes(PlantCosts plant) {
        return plant.take(Tag.PUMP_POWER)
                .amount()
                .minus(plant.take(Tag.RECOVERED_POWER).amount());
    }

    private static void bill(PlantCosts plant, String name, Expr watts) {
        plant.operating(name, watts.times(plant.economics().powerUsdPerJoule()));
    }

    /** Four ways to bill the same lift. */
    private static Consumer<PlantCosts> lifting(String way) {
        return switch (way) {
            case "named" -> plant -> plant.billPower(Map.of("lift", liftWatts(plant)));
            case "alone" -> plant -> bill(plant, "lift", liftWatts(plant));
            case "with the pipes" ->
                plant -> bill(plant, "all", takePipes(plant).plus(liftWatts(plant)));
            default ->
                plant -> {
                    plant.billPower(Map.of("half", liftWatts(plant).over(2)));
                    plant.yearly(
                            "sundries",
                            liftWatts(plant)
                                    .times(plant.economics().powerUsdPerJoule())
                                    .times(plant.economics().operatingSecondsPerYear())
                                    .over(2));
                };
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"named", "alone", "with the pipes", "half named"})
    void powerThatACostModelBillsIsShownOptimisedAndConstrained(String way) {
        Result result = run(lifting(way), "objective=energy");
        PlantResult plant = result.plant().orElseThrow();
        assertThat(result.warnings()).isEmpty();
        assertClose(plant.annualCostUsd(), 2500 + 40_000);
        assertClose(plant.netPowerW(), 400e3);
        assertClose(plant.energy().stream().mapToDouble(EnergyLine::watts).sum(), 400e3);
        assertClose(plant.objective().value(), 400);
        assertClose(plant.specificEnergyJPerM3().orElseThrow(), 8e6);
        assertThat(run(lifting(way), "constraints=[total(energy) <= 390 kW]").status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void powerCountsEvenWhereItIsFree() {
        PlantResult plant =
                run(lifting("alone"), "costing.power_price=0 USD/kWh").plant().orElseThrow();
        assertClose(plant.netPowerW(), 400e3);
        assertThat(plant.energy()).extracting(EnergyLine::name).contains("lift");
    }

    @Test
    void billedHeatIsShownApartFromPower() {
        PlantResult plant = run(site -> site.operating(
                        "tracing", liftWatts(site).times(site.economics().heatUsdPerJoule())))
                .plant()
                .orElseThrow();
        assertClose(plant.heatW(), 60e3);
        assertClose(plant.netPowerW(), 340e3);
    }

    @Test
    void billingJustWhatWasTakenAddsNoLine() {
        Result result = run(site -> bill(site, "all", takePipes(site)));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.plant().orElseThrow().energy())
                .noneMatch(line -> line.owner().equals("site"));
    }

    @Test
    void powerThatIsTakenAndNotBilledGetsAWarning() {
        Result result = run(site -> site.capital("pumps", takePipes(site).times(0.3)));
        assertThat(result.warnings()).singleElement().asString().contains("site: it bills 340 kW less power");
        assertClose(result.plant().orElseThrow().netPowerW(), 340e3);
    }

    private static Result runWith(Consumer<UnitModel> more) {
        UnitType type = ToyUnits.separator("extended", unit -> {
            ToyUnits.SEPARATOR.model(unit);
            more.accept(unit);
        });
        return Plants.with(type).run(plant("units.a.type=extended", PUMPED, PRICES));
    }

    @Test
    void buyingAMachineDoesNotPayForItsPower() {
        PlantResult plant = runWith(unit ->
                        unit.quantity("fan_power", Tag.POWER, Expr.of(10e3)).capital("fan", Expr.of(4000)))
                .plant()
                .orElseThrow();
        assertClose(cost(plant, "fan_power"), 1000);
        assertClose(plant.investmentUsd(), 50_000 + 4000);
    }

    @Test
    void anAnnualisedInvestmentKeepsItsOwnCharge() {
        PlantResult plant = runWith(unit ->
                        unit.quantity("land", Tag.LAND, Expr.ONE).annualised("liner", Expr.of(9000), Expr.of(3000)))
                .plant()
                .orElseThrow();
        assertClose(cost(plant, "liner"), 3000);
        assertClose(plant.investmentUsd(), 50_000 + 9000);
    }

    @Test
    void aUnitThatBillsPowerWithoutPublishingItGetsAWarning() {
        assertThat(runWith(unit -> unit.quantity("land", Tag.LAND, Expr.ONE)
                                .operating(
                                        "lamps",
                                        unit.economics().powerUsdPerJoule().times(500)))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("a: it asks for the price of power");
    }

    @Test
    void aTagHasOneDimension() {
        for (Tag builtIn : List.of(Tag.POWER, Tag.HEAT, Tag.RECOVERED_POWER, Tag.INTAKE, Tag.MEMBRANE_AREA, Tag.SALT)) {
            assertThatThrownBy(() -> Tag.of(builtIn.name(), "bar"))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("'" + builtIn.name() + "' is built in");
        }
        assertThat(Tag.of("power", "MW")).isEqualTo(Tag.POWER);
        assertThatThrownBy(() -> runWith(unit -> {
                    unit.quantity("basin", Tag.of("tank", "m2"), Expr.ONE);
                    unit.quantity("sump", Tag.of("tank", "m3"), Expr.ONE);
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("the tag 'tank' in m2");
    }

    @Test
    void headlineFiguresFollowFromTheFlows() {
        PlantResult plant = Plants.simulate(PUMPED, PRICES);
        assertClose(plant.intakeM3PerS(), 0.1);
        assertClose(plant.dischargeM3PerS(), 0.05);
        assertClose(plant.recovery().orElseThrow(), 0.5);
        assertClose(plant.product().orElseThrow().m3PerYear(), 180_000);
        assertClose(plant.costUsdPerM3().orElseThrow(), 36_500 / 180_000.0);
        assertThat(Plants.simulate("sinks.product.role=discharge").costUsdPerM3())
                .isEmpty();
    }

    @Test
    void aUnitInEquationsCanWarn() {
        assertThat(runWith(unit -> unit.warn("mind the gap")).warnings()).containsExactly("a: mind the gap");
    }
}
