/** Membrane units and their plant cost models, as plugins. */
module org.saltern.membranes {
    requires org.saltern;

    provides org.saltern.cost.CostModel with
            org.saltern.membranes.internal.MembranePlant,
            org.saltern.membranes.internal.RoPlant;
    provides org.saltern.proof.BoundingMethod with
            org.saltern.membranes.internal.bound.RoTrainBound;
    provides org.saltern.unit.UnitType with
            org.saltern.membranes.internal.NfCorrelation,
            org.saltern.membranes.internal.PostTreatment,
            org.saltern.membranes.internal.RoShortcut,
            org.saltern.membranes.internal.RoSpiral,
            org.saltern.membranes.internal.Pro,
            org.saltern.membranes.internal.EdStack,
            org.saltern.membranes.internal.RoHollowFibre,
            org.saltern.membranes.internal.dspm.NfDspm;
}
