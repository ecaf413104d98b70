/** Membrane units and their plant cost models, as plugins. */
@org.jspecify.annotations.NullMarked
module org.saltern.membranes {
    requires org.saltern;

    provides org.saltern.cost.CostModel with
            org.saltern.membranes.internal.cost.MembranePlant,
            org.saltern.membranes.internal.cost.RoPlant;
    provides org.saltern.proof.BoundingMethod with
            org.saltern.membranes.internal.spiral.bound.RoTrainBound;
    provides org.saltern.unit.UnitType with
            org.saltern.membranes.internal.shortcut.NfCorrelation,
            org.saltern.membranes.internal.shortcut.PostTreatment,
            org.saltern.membranes.internal.shortcut.RoShortcut,
            org.saltern.membranes.internal.spiral.RoSpiral,
            org.saltern.membranes.internal.pro.Pro,
            org.saltern.membranes.internal.ed.EdStack,
            org.saltern.membranes.internal.fibre.RoHollowFibre,
            org.saltern.membranes.internal.dspm.NfDspm;
}
