/** Solvers, bounding methods and model formats, as plugins. */
@SuppressWarnings("requires-automatic")
@org.jspecify.annotations.NullMarked
module org.saltern.solvers.builtin {
    requires org.saltern;
    requires commons.math3;
    requires io.jenetics.base;
    requires ojalgo;

    provides org.saltern.lp.LpSolver with
            org.saltern.solvers.builtin.internal.lp.SimplexBackEnd,
            org.saltern.solvers.builtin.internal.lp.OjAlgoBackEnd;
    provides org.saltern.proof.BoundingMethod with
            org.saltern.solvers.builtin.internal.proof.SpatialMethod,
            org.saltern.solvers.builtin.internal.proof.ContractionMethod;
    provides org.saltern.proof.ModelFormat with
            org.saltern.solvers.builtin.internal.export.GamsFormat,
            org.saltern.solvers.builtin.internal.export.OsilFormat;
    provides org.saltern.solve.Solver with
            org.saltern.solvers.builtin.internal.search.SearchSolver,
            org.saltern.solvers.builtin.internal.metamodel.MetamodelSolver,
            org.saltern.solvers.builtin.internal.network.NetworkSolver;
}
