package org.saltern.cli.internal.library;

import org.saltern.builder.Amount;
import org.saltern.builder.CaseBuilder;
import org.saltern.builder.Costing;
import org.saltern.builder.Outlet;
import org.saltern.builder.Pipes;
import org.saltern.builder.Setup;
import org.saltern.builder.Sink;
import org.saltern.builder.Source;
import org.saltern.builder.Unit;
import org.saltern.input.Case;
import org.saltern.quantity.Quantity;

final class Plants {
    private Plants() {}

    /** The bundled {@code ro-2-stage}. */
    static Case twoStages(double salinityPpm) {
        Source sea = Source.named("sea").withConcentration("TDS", Quantity.of(salinityPpm, "ppm"));
        Sink product =
                Sink.product("product").withFlow(Quantity.of(100, "kg/s")).withMax("TDS", Quantity.of(500, "ppm"));
        Sink outfall = Sink.discharge("outfall").withMax("TDS", Quantity.of(87000, "ppm"));
        Setup stage = Setup.of("ro-spiral")
                .deciding("pressure", Quantity.of(20, "bar"), Quantity.of(80, "bar"))
                .deciding("elements", 1, 8)
                .with("element_price", Quantity.of(750, "USD"))
                .with("vessel_price", Quantity.of(1000, "USD"));
        Unit first = Unit.of("stage1", stage);
        Unit second = Unit.of("stage2", stage);
        Outlet between = first.outlet("brine");
        return CaseBuilder.titled("Two stages")
                .sources(sea)
                .units(first, second)
                .sinks(product, outfall)
                .connect(sea, first)
                .connect(first.outlet("permeate"), product)
                .connect(between, first, second)
                .connect(second.outlet("permeate"), product)
                .connect(second.outlet("brine"), second, outfall)
                .pipes(Pipes.defaults()
                        .withPumpEfficiency(0.75)
                        .withTurbineEfficiency(0.75)
                        .withLeastDrop(Quantity.of(0, "bar")))
                .pipe(between, second, Pipes.defaults().withDrop(Pipes.Drop.FORBIDDEN))
                .require("first recycle", Amount.flow(between, first).atMost(Amount.flow(sea, first)))
                .require(
                        "second recycle",
                        Amount.flow(second.outlet("brine"), second).atMost(Amount.flow(between, second)))
                .costing(Costing.defaults()
                        .withHours(Quantity.of(8000, "h"))
                        .withCapitalCharge(0.088)
                        .withPowerPrice(Quantity.of(0.05, "USD/kWh"))
                        .withModel(Setup.of("ro-plant").with("pump_cost_exponent", 1)))
                .build();
    }
}
