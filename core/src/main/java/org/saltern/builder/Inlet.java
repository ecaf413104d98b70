package org.saltern.builder;

/** Where a pipe can end: a sink, a port of a unit, or a unit that has only one inlet. */
public sealed interface Inlet permits Sink, Unit, InletPort {
    /** As in a case file and a result, such as {@code product} or {@code exchanger.feed}. */
    String name();
}
