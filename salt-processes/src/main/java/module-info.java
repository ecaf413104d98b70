/** Salt recovery units and brine chemistry, as plugins. */
@org.jspecify.annotations.NullMarked
module org.saltern.salt {
    requires org.saltern;

    provides org.saltern.unit.UnitType with
            org.saltern.salt.internal.balance.PondCrystalliser,
            org.saltern.salt.internal.balance.SaltProcess,
            org.saltern.salt.internal.balance.Softener,
            org.saltern.salt.internal.hydroxide.MagnesiumCrystalliser,
            org.saltern.salt.internal.hydroxide.CalciumCrystalliser,
            org.saltern.salt.internal.equilibrium.Evaporator,
            org.saltern.salt.internal.equilibrium.Crystalliser,
            org.saltern.salt.internal.equilibrium.EvaporationPond,
            org.saltern.salt.internal.equilibrium.Dosing;
    provides org.saltern.water.Chemistry with
            org.saltern.salt.internal.pitzer.PitzerChemistry;
    provides org.saltern.water.Fluid with
            org.saltern.salt.internal.pitzer.PitzerFluid;
    provides org.saltern.water.SaltScreening with
            org.saltern.salt.internal.screening.BulkSaltScreening;
}
