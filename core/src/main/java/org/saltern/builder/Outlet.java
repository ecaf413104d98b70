package org.saltern.builder;

/** Where a pipe can start: a source, a port of a unit, or a unit that has only one outlet. */
public sealed interface Outlet permits Source, Unit, OutletPort {
    /** As in a case file and a result, such as {@code sea} or {@code stage1.brine}. */
    String name();
}
