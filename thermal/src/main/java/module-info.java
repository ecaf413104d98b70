/** Thermal desalination units, as plugins. */
@org.jspecify.annotations.NullMarked
module org.saltern.thermal {
    requires org.saltern;

    provides org.saltern.unit.UnitType with
            org.saltern.thermal.internal.Med,
            org.saltern.thermal.internal.MedTvc;
}
