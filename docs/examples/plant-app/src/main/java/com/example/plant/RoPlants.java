package com.example.plant;

import org.saltern.builder.Amount;
import org.saltern.builder.CaseBuilder;
import org.saltern.builder.Costing;
import org.saltern.builder.Objective;
import org.saltern.builder.Setup;
import org.saltern.builder.Sink;
import org.saltern.builder.Source;
import org.saltern.builder.Unit;
import org.saltern.input.Case;
import org.saltern.quantity.Quantity;

/** The plants that the application offers. */
final class RoPlants {
    private RoPlants() {}

    /** One stage of seawater RO, and a second on its brine if that pays. */
    static Case seawater(Quantity salinity, Quantity demand) {
        Source sea = Source.named("sea").withConcentration("TDS", salinity);
        Sink product = Sink.product("product").withFlow(demand).withMax("TDS", Quantity.of(500, "ppm"));
        Sink outfall = Sink.discharge("outfall");
        Setup stage = Setup.of("ro-spiral")
                .deciding("pressure", Quantity.of(20, "bar"), Quantity.of(80, "bar"))
                .deciding("elements", 4, 8);
        Unit first = Unit.of("first", stage);
        Unit second = Unit.of("second", stage).optional();

        return CaseBuilder.titled("RO for seawater of " + salinity)
                .sources(sea)
                .units(first, second)
                .sinks(product, outfall)
                .connect(sea, first)
                .connect(first.outlet("permeate"), product)
                .connect(first.outlet("brine"), second, outfall)
                .connect(second.outlet("permeate"), product)
                .connect(second.outlet("brine"), outfall)
                .require(
                        "recovery",
                        Amount.entering(product, "flow")
                                .atMost(Amount.leaving(sea, "flow").times(0.55)))
                .costing(Costing.defaults()
                        .withHours(Quantity.of(8000, "h"))
                        .withAnnuity(Quantity.of(25, "y"), 0.06)
                        .withPowerPrice(Quantity.of(0.08, "USD/kWh"))
                        .withModel(Setup.of("ro-plant")))
                .minimise(Objective.costPerVolumeOf(product))
                .build();
    }
}
