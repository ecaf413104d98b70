package org.saltern.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.fixture.ToyUnits;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/** Each device is tried as nature allows it, and then with a little more than that. */
class EnergyContractTest {
    private static final UnitDeclaration ONE_STREAM = UnitDeclaration.of("device", "Under test", "Made up")
            .withPressurisedInlet("a", Role.RAW)
            .withOutlet("a_out", Role.RAW);
    private static final UnitDeclaration TWO_STREAMS =
            ONE_STREAM.withPressurisedInlet("b", Role.RAW).withOutlet("b_out", Role.RAW);
    private static final Map<String, String> FRESH = Map.of("TDS", "100 ppm");

    private static UnitTrial one(Consumer<UnitModel> model) {
        return UnitTrial.of(new ToyUnits.Toy(ONE_STREAM, model)).feed("a", "10 kg/s", FRESH);
    }

    private static UnitTrial two(Consumer<UnitModel> model) {
        return UnitTrial.of(new ToyUnits.Toy(TWO_STREAMS, model))
                .feed("a", "10 kg/s", FRESH)
                .feed("b", "10 kg/s", FRESH);
    }

    private static void assertSound(UnitTrial trial) {
        assertThat(trial.contractBreaches()).isEmpty();
        assertThat(trial.run().warnings()).noneMatch(warning -> warning.contains("nowhere"));
    }

    private static void assertFromNowhere(UnitTrial trial) {
        assertThat(trial.contractBreaches()).singleElement().asString().startsWith("energy: it makes energy from");
        assertThat(trial.run().warnings()).anyMatch(warning -> warning.startsWith("unit: it makes energy from"));
    }

    private static StreamExpr raised(StreamExpr stream, double pascal) {
        return stream.withPressure(stream.pressure().plus(pascal));
    }

    private static StreamExpr warmed(StreamExpr stream, Expr kelvin) {
        return stream.withTemperature(stream.temperature().plus(kelvin));
    }

    /** Changes the pressure by so many bar, and publishes a multiple of the hydraulic power. */
    private static UnitTrial machine(double bar, Tag tag, double multiple) {
        return one(unit -> {
                    StreamExpr feed = unit.inlet("a");
                    unit.outlet("a_out", raised(feed, bar * 1e5));
                    unit.quantity("energy", tag, feed.volumeFlow().times(Math.abs(bar) * 1e5 * multiple));
                })
                .with("sources.a.pressure", "60 bar");
    }

    @Test
    void aPumpNeedsItsHydraulicPower() {
        assertSound(machine(20, Tag.POWER, 1));
        assertFromNowhere(machine(20, Tag.POWER, 0.9));
        assertFromNowhere(machine(0.05, Tag.POWER, 0));
        assertThat(machine(20, Tag.POWER, 0).run().warnings())
                .anyMatch(warning -> warning.contains("gain 20 kW as pressure and 0 kW as heat, but it draws 0 kW"));
    }

    @Test
    void heatGivesOnlyAShareOfItselfAsPressure() {
        assertSound(machine(20, Tag.HEAT, 5));
        assertFromNowhere(machine(20, Tag.HEAT, 1));
    }

    @Test
    void aTurbineRecoversNoMoreThanItsStreamGivesUp() {
        assertSound(machine(-50, Tag.RECOVERED_POWER, 1));
        assertFromNowhere(machine(-50, Tag.RECOVERED_POWER, 1.1));
        assertFromNowhere(machine(-50, Tag.POWER, -1.1));
    }

    private static UnitTrial heater(Tag tag, double joulesPerKgK) {
        return one(unit -> {
            unit.outlet("a_out", warmed(unit.inlet("a"), Expr.of(10)));
            unit.quantity("energy", tag, unit.inlet("a").flow().times(10 * joulesPerKgK));
        });
    }

    @Test
    void aHeaterNeedsItsHeat() {
        assertSound(heater(Tag.HEAT, 4180));
        assertSound(heater(Tag.POWER, 4000));
        assertFromNowhere(heater(Tag.HEAT, 3500));
        assertFromNowhere(heater(Tag.of("steam duty", "kW"), 4180));
    }

    /** Cools a by 10 K, and gives b a multiple of that heat. */
    private static UnitTrial exchanger(String aTemperature, String bTemperature, double multiple) {
        return two(unit -> {
                    StreamExpr a = unit.inlet("a");
                    StreamExpr b = unit.inlet("b");
                    unit.outlet("a_out", warmed(a, Expr.of(-10)));
                    unit.outlet(
                            "b_out", warmed(b, a.flow().over(b.flow().max(1)).times(10 * multiple)));
                })
                .with("sources.a.temperature", aTemperature)
                .with("sources.b.temperature", bTemperature);
    }

    @Test
    void heatPassesOnlyFromHotToCold() {
        assertSound(exchanger("50 C", "30 C", 1));
        assertFromNowhere(exchanger("50 C", "30 C", 2));
        assertFromNowhere(exchanger("25 C", "70 C", 1));
    }

    /** A tenth of fresh a crosses into b, and leaves with it at b's pressure. */
    private static UnitTrial osmosis(String drawTds, String drawPressure) {
        return two(unit -> {
                    StreamExpr a = unit.inlet("a");
                    StreamExpr b = unit.inlet("b");
                    Expr crossed = a.flow().times(0.1).over(b.flow().max(1));
                    unit.outlet("a_out", a.portion(a.waterFraction().minus(0.1), a::fraction));
                    unit.outlet("b_out", b.portion(b.waterFraction().plus(crossed), b::fraction));
                })
                .feed("b", "10 kg/s", Map.of("TDS", drawTds))
                .with("sources.b.pressure", drawPressure);
    }

    /** 70,000 ppm of NaCl draws about 59 bar. */
    @Test
    void osmosisLiftsWaterOnlyIntoASaltierStream() {
        assertSound(osmosis("70000 ppm", "30 bar"));
        assertFromNowhere(osmosis("1000 ppm", "30 bar"));
    }

    /** Settles 1 g of salt from each kg. */
    private static UnitTrial settler(double kelvin, double bar) {
        return one(unit -> {
                    StreamExpr feed = unit.inlet("a");
                    StreamExpr left = feed.portion(
                            feed.waterFraction(), i -> feed.fraction(i).times(0.9));
                    unit.removes(Expr.ZERO, Map.of("TDS", feed.load("TDS").times(0.1)));
                    unit.outlet("a_out", raised(warmed(left, Expr.of(kelvin)), bar * 1e5));
                })
                .feed("a", "10 kg/s", Map.of("TDS", "10000 ppm"));
    }

    @Test
    void aReactionMayWarmALittleButGivesNoPressure() {
        assertSound(settler(0.5, 0));
        assertFromNowhere(settler(5, 0));
        assertFromNowhere(settler(0, 2));
    }
}
