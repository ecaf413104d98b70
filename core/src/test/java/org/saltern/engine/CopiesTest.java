package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.saltern.fixture.Plants.ENGINE;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.saltern.builder.Amount;
import org.saltern.builder.CaseBuilder;
import org.saltern.builder.Objective;
import org.saltern.builder.Pipes;
import org.saltern.builder.Setup;
import org.saltern.builder.Sink;
import org.saltern.builder.Source;
import org.saltern.builder.Unit;
import org.saltern.quantity.Quantity;
import org.saltern.result.Status;

/** The builder's parts are immutable, so a change makes a copy. */
class CopiesTest {
    private static final Quantity FLOW = Quantity.of(10, "m3/h");
    private static final Source WELL = Source.named("well").withFlow(FLOW);
    private static final Sink TAP = Sink.product("tap");
    private static final Unit POOL = Unit.of("pool", Setup.of("treatment"));

    @Test
    void aChangedCopyIsRefusedWhereverItIsUsed() {
        Sink strict = TAP.withMax("TDS", Quantity.of(5, "ppm"));
        List<UnaryOperator<CaseBuilder>> uses = List.of(
                plant -> plant.connect(POOL, strict),
                plant -> plant.connect(WELL.withFlow(Quantity.of(5, "m3/h")), POOL, 1),
                plant -> plant.connect(POOL.optional().outlet("treated"), TAP),
                plant -> plant.forbid(WELL, strict),
                plant -> plant.pipe(WELL, strict, Pipes.defaults()),
                plant -> plant.minimise(Objective.costPerVolumeOf(strict)),
                plant -> plant.require(
                        "least",
                        Amount.of(FLOW).atMost(Amount.entering(strict, "flow").times(2))));

        assertThat(uses)
                .allSatisfy(use -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> use.apply(CaseBuilder.titled("t"))
                                .sources(WELL)
                                .units(POOL)
                                .sinks(TAP)
                                .build())
                        .withMessageContaining("changed copy"));
    }

    @Test
    void anEarlierFormOrAnEqualOneLosesNothing() {
        CaseBuilder plant = CaseBuilder.titled("t")
                .sources(WELL.withFlow(Quantity.of(20, "m3/h")))
                .sinks(TAP.withMax("TDS", Quantity.of(5, "ppm")))
                .connect(WELL, Sink.product("tap"));

        assertThat(ENGINE.run(plant.build()).status()).isEqualTo(Status.SIMULATED);
    }
}
