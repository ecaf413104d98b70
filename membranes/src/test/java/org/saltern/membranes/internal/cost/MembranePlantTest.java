package org.saltern.membranes.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.testsupport.Outcome.assertClose;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.saltern.membranes.internal.shortcut.PostTreatment;
import org.saltern.membranes.internal.shortcut.RoShortcut;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;

/** The edges of the cost model, by hand. The bundled cases' tests hold every item to a reference calculation. */
class MembranePlantTest {
    private static final double COST_FACTOR = 0.86 / 0.51;
    private static final String SETTINGS = "costing.models.membrane-plant.";
    private static final UnitTrial RO = priced(UnitTrial.of(new RoShortcut()).set("recovery", 0.5));

    private static UnitTrial priced(UnitTrial trial) {
        return trial.feed("feed", "100 L/s", "typical")
                .with("costing.power_price", "0.05 USD/kWh")
                .with(SETTINGS + "trains", 1);
    }

    private static double figure(Outcome outcome, String name) {
        return Objects.requireNonNull(
                        outcome.plant().costModels().get(0).results().get(name), name)
                .value();
    }

    @Test
    void isFiniteWithoutMembranesOrPumps() {
        Outcome plant = Outcome.of(priced(UnitTrial.of(new PostTreatment())));

        assertThat(plant.plant().costs())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line.usdPerYear()).isFinite());
        for (String item : List.of("skids", "train_filters", "train_pumps", "train_energy_recovery", "train_power")) {
            assertThat(figure(plant, item)).as(item).isZero();
        }
        assertClose(figure(plant, "train_intake_scaled_capital"), 11_924.11 * 100 * COST_FACTOR);
    }

    @Test
    void pricesTheModulesOnceAndInAboutADozenLines() {
        Outcome plant = Outcome.of(RO);

        assertThat(plant.plant().costs())
                .hasSize(11)
                .allMatch(line -> line.owner().equals("membrane-plant"));
        assertClose(figure(plant, "train_modules"), 5000 * plant.result("modules", ""));
    }

    @Test
    void countsASkidForEachMembraneUnlessTold() {
        assertThat(figure(Outcome.of(RO), "skids")).isEqualTo(1);
        assertClose(figure(Outcome.of(RO.with(SETTINGS + "skids_per_train", 3)), "train_skids"), 750_000);
    }

    @Test
    void pricesSmallPumpsAndEnergyRecoveryByTheirPowerLaws() {
        Outcome plant = Outcome.of(RO.with(SETTINGS + "trains", 10).with(SETTINGS + "erd_price_break", true));

        // A train lifts 10 L/s by 69 bar and lets 5 L/s down by 67.7 bar, both at 80 %.
        assertClose(figure(plant, "train_pumps"), 58_000 * Math.pow(0.0134 * 69 / 0.8, 0.65));
        assertClose(figure(plant, "train_energy_recovery"), 85_000 * Math.pow(0.0134 * 0.5 * 67.7 * 0.8, 0.65));
    }

    @Test
    void onlyConsumablesFollowTheHoursRun() {
        Outcome always = Outcome.of(RO);
        Outcome half = Outcome.of(RO.with("costing.hours", "4380 h"));

        for (String line : List.of("power", "chemicals, filters and waste")) {
            assertClose(half.cost(line).usdPerYear(), always.cost(line).usdPerYear() / 2);
        }
        assertClose(figure(half, "train_power"), half.cost("power").usdPerYear());
        assertClose(half.cost("labour, upkeep and overheads").usdPerYear(), 1816.47 * 100 * COST_FACTOR);
    }

    @Test
    void takesARateOfTheCaseOverItsOwn() {
        Outcome free = Outcome.of(RO.with(SETTINGS + "capital_per_intake.intake", 0));

        assertClose(figure(free, "train_intake_scaled_capital"), (11_924.11 - 1963.6) * 100 * COST_FACTOR);
    }
}
