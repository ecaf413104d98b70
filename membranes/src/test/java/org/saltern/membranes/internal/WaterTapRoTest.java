package org.saltern.membranes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.membranes.internal.WaterTapStage.ATMOSPHERE_PA;

import com.google.inject.multibindings.Multibinder;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.expr.Expr;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.membranes.internal.WaterTapStage.State;
import org.saltern.result.CostLine;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.testing.UnitTrial;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** Expected values are those of WaterTAP's tests of its RO units and of its plant with energy recovery. */
class WaterTapRoTest {
    private static final Value SALT_WATER = Value.table("TDS", "3.5 %");

    /** WaterTAP's schemes are too coarse to meet directly, so the reference is first held to them and then refined. */
    @ParameterizedTest
    @CsvSource({
        "R1, 0, 1, 50, 50, 2.5, 0.002, 0.75, 1.1, 3e5, 0.2360885, 7.87884e-5",
        "R2, 0, 1, 50, 50, 2.5, 0.002, 0.75, NaN, 3e5, 0.2281220, 7.96338e-5",
        "R3, 0, 0.27777778, 70, 19, 0.59375, 0.001, 0.97, NaN, NaN, 0.1372427, 4.01386e-5",
        "R4, 3, 1, 50, 144.307, 2.5, 0.002, 0.75, 1, 0, 0.3895746, 2.65183e-4",
        "R5, 3, 1, 50, 19, 1.1875, 0.002, 0.75, NaN, NaN, 0.0958194, 2.79456e-5"
    })
    void aStageAgreesWithWaterTapsModelOnAFineGrid(
            String name,
            int cells,
            double kgPerS,
            double bar,
            double area,
            double width,
            double height,
            double porosity,
            double modulus,
            double dropPa,
            double water,
            double salt) {
        WaterTapStage stage = new WaterTapStage(area, area / (2 * width), width, height, porosity, modulus, dropPa);
        State feed = State.feed(kgPerS, bar);

        State coarse = cells == 0 ? stage.twoPoint(feed) : stage.cells(feed, cells);
        assertThat(coarse.water()).as(name).isCloseTo(water, withinPercentage(0.1));
        assertThat(coarse.salt()).as(name).isCloseTo(salt, withinPercentage(0.1));

        State fine = stage.cells(feed, 1000);
        for (int elements : List.of(8, 16)) {
            Outcome ours = ours(stage, feed, elements);
            WaterStream permeate = ours.outlet("permeate").water();
            assertThat(permeate.flowKgPerS() - permeate.loadKgPerS("TDS"))
                    .isCloseTo(fine.water(), withinPercentage(0.5));
            // Ours takes the density and viscosity of the stage's feed all along it.
            assertThat(permeate.loadKgPerS("TDS")).isCloseTo(fine.salt(), withinPercentage(2.5));
            assertThat(ours.result("pressure_drop", "Pa") + 1).isCloseTo(fine.pa() + 1, withinPercentage(2));
        }
    }

    private static Outcome ours(WaterTapStage stage, State feed, int elements) {
        Value sheet = Value.table(
                "area",
                stage.areaM2() / elements + " m2",
                "length",
                stage.lengthM() / elements + " m",
                "spacer",
                stage.heightM() + " m",
                "porosity",
                stage.porosity(),
                "max_pressure",
                "83 bar",
                "permeabilities",
                Value.table(
                        "water", WaterTapStage.WATER_PERMEABILITY * 1000 / 997 + " m/(s Pa)",
                        "salt", WaterTapStage.SALT_PERMEABILITY + " m/s"));
        UnitTrial trial = UnitTrial.of(new RoSpiral())
                .with("fluid", WaterTapNacl.ID)
                .with("ambient.pressure", "1 atm")
                .feed("feed", feed.water() + feed.salt() + " kg/s", SALT_WATER)
                .set("pressure", feed.pa() + " Pa")
                .set("vessels", 1)
                .set("elements", elements)
                .set("data_sheet", sheet)
                .set("limits", Value.table("max_feed_flow", "4 m3/h", "min_brine_flow", "0.1 m3/h"));
        trial = Double.isNaN(stage.modulus()) ? trial : trial.set("polarisation", stage.modulus());
        return Outcome.of(
                Double.isNaN(stage.dropPa())
                        ? trial
                        : trial.set("element_pressure_drop", stage.dropPa() / elements + " Pa"));
    }

    /** Our exchanger, pumps and loop, round a stage that does what WaterTAP's two-point scheme says. */
    @ParameterizedTest
    @CsvSource({
        "true, 74.93, 54.3, 2.779, 0.4405",
        "true, 58.46, 100.5, 2.250, 0.4155",
        "false, 74.93, 54.3, 5.181, 0.7418"
    })
    void aPlantHasWaterTapsEnergyAndCost(boolean exchanger, double bar, double area, double kwhPerM3, double usdPerM3) {
        State feed = State.feed(1e-3 * (995 + 756 * 0.035), bar);
        State lost = new WaterTapStage(area, area / 5, 5, 0.001, 0.85, Double.NaN, Double.NaN).twoPoint(feed);
        PlantResult plant = Saltern.create(
                        getClass().getClassLoader(),
                        binder -> Multibinder.newSetBinder(binder, UnitType.class)
                                .addBinding()
                                .toInstance(new GivenStage(feed, lost)))
                .run(new Case(plant(exchanger)))
                .plant()
                .orElseThrow();

        double watts =
                plant.streams().stream().mapToDouble(PipeResult::pumpPowerW).sum();
        double m3PerH = 3600 * plant.sink("product").orElseThrow().volumeFlowM3PerS();
        double exchangerUsd =
                plant.costs().stream().mapToDouble(CostLine::investmentUsd).sum();
        double capital = 2 * (30 * area + 1.908 * watts + exchangerUsd);
        double hours = 0.9 * 8766;
        double yearly = 0.13 * capital + 0.2 * 30 * area + 0.07 * watts / 1000 * hours;
        assertThat(watts / 1000 / m3PerH).isCloseTo(kwhPerM3, withinPercentage(0.2));
        assertThat(yearly / (m3PerH * hours)).isCloseTo(usdPerM3, withinPercentage(0.2));
    }

    private static Value.Table plant(boolean exchanger) {
        Value.Table plain = Value.table(
                "format", Case.FORMAT,
                "fluid", WaterTapNacl.ID,
                "ambient", Value.table("pressure", "1 atm"),
                "sources", Value.table("sea", Value.table("flow", "1 L/s", "water", SALT_WATER)),
                "sinks", Value.table("product", Value.table(), "outfall", Value.table()),
                "pipes", Value.table("drop", "valve", "pump_efficiency", 0.8),
                "costing", Value.table("year", 2018));
        Value.Table units = Value.table("ro", Value.table("type", "given-stage"));
        Value.Table pipes = Value.table("ro.permeate", List.of("product"));
        if (!exchanger) {
            return plain.with("units", units)
                    .with("connections", pipes.with("sea", to("ro")).with("ro.brine", to("outfall")));
        }
        Value ideal = Value.table("type", "pressure-exchanger", "efficiency", 0.95, "leakage", 0, "mixing", 0);
        return plain.with("units", units.with("px", ideal))
                .with(
                        "connections",
                        pipes.with("sea", to("px.feed"))
                                .with("px.rest", to("ro"))
                                .with("px.pressurised", to("ro"))
                                .with("ro.brine", to("px.brine"))
                                .with("px.spent", to("outfall")));
    }

    private static Value to(String inlet) {
        return Value.of(List.of(inlet));
    }

    private record GivenStage(State feed, State lost) implements UnitType {
        @Override
        public UnitDeclaration declaration() {
            return UnitDeclaration.of("given-stage", "Splits its feed as it is told", "A test")
                    .withInlet("feed", Role.RAW)
                    .withOutlet("permeate", Role.FRESH)
                    .withOutlet("brine", Role.BRINE);
        }

        @Override
        public void model(UnitModel unit) {
            StreamExpr in = unit.inlet("feed", Expr.of(feed.pa()));
            unit.outlet("permeate", part(in, lost).withPressure(Expr.of(ATMOSPHERE_PA)));
            unit.outlet("brine", part(in, feed.plus(-1, lost)));
        }

        private StreamExpr part(StreamExpr in, State part) {
            return in.portion(
                            in.waterFraction().times(part.water() / feed.water()),
                            i -> in.fraction(i).times(part.salt() / feed.salt()))
                    .withPressure(Expr.of(part.pa()));
        }
    }
}
