/** Cases, plugin interfaces, costing and simulation. Technologies and solvers are found as services. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
@org.jspecify.annotations.NullMarked
module org.saltern {
    requires transitive com.google.guice;
    requires transitive org.apiguardian.api;
    requires transitive org.jspecify;
    requires com.google.common;
    requires commons.math3;
    // Guice has no descriptor, so nothing else would bring in what it needs. Applications take @Inject from here too.
    requires transitive jakarta.inject;
    requires java.logging;

    exports org.saltern;
    exports org.saltern.builder;
    exports org.saltern.cost;
    exports org.saltern.expr;
    exports org.saltern.input;
    exports org.saltern.lp;
    exports org.saltern.numeric;
    exports org.saltern.proof;
    exports org.saltern.quantity;
    exports org.saltern.result;
    exports org.saltern.setting;
    exports org.saltern.solve;
    exports org.saltern.testing;
    exports org.saltern.unit;
    exports org.saltern.water;

    uses org.saltern.cost.CostModel;
    uses org.saltern.input.AnalysisReader;
    uses org.saltern.input.StreamTableReader;
    uses org.saltern.lp.LpSolver;
    uses org.saltern.proof.BoundingMethod;
    uses org.saltern.proof.ModelFormat;
    uses org.saltern.solve.Solver;
    uses org.saltern.unit.UnitType;
    uses org.saltern.water.Chemistry;
    uses org.saltern.water.Fluid;
    uses org.saltern.water.SaltScreening;

    provides org.saltern.unit.UnitType with
            org.saltern.internal.units.WaterUser,
            org.saltern.internal.units.Treatment,
            org.saltern.internal.units.Regenerator,
            org.saltern.internal.units.PressureExchanger;
    provides org.saltern.water.Fluid with
            org.saltern.internal.fluid.IdealFluid,
            org.saltern.internal.fluid.SeawaterFluid;
}
