/** Salt recovery units and brine chemistry, as plugins. */
module org.saltern.salt {
    requires org.saltern;

    provides org.saltern.unit.UnitType with
            org.saltern.salt.internal.PondCrystalliser,
            org.saltern.salt.internal.SaltProcess,
            org.saltern.salt.internal.Softener,
            org.saltern.salt.internal.MagnesiumCrystalliser,
            org.saltern.salt.internal.CalciumCrystalliser,
            org.saltern.salt.internal.chemistry.Evaporator,
            org.saltern.salt.internal.chemistry.Crystalliser,
            org.saltern.salt.internal.chemistry.EvaporationPond,
            org.saltern.salt.internal.chemistry.Dosing;
    provides org.saltern.water.Chemistry with
            org.saltern.salt.internal.chemistry.PitzerChemistry;
    provides org.saltern.water.Fluid with
            org.saltern.salt.internal.chemistry.PitzerFluid;
    provides org.saltern.water.SaltScreening with
            org.saltern.salt.internal.BulkSaltScreening;
}
