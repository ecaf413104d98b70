package org.saltern.unit;

/** What kind of water an outlet gives. {@code connections: all} offers a pipe wherever an inlet accepts the role. */
public enum Role {
    /** Untreated water from an intake. */
    RAW,
    /** Water that a process has used. */
    USED,
    /** Desalted water, such as RO permeate. */
    FRESH,
    /** Partly desalted water, such as NF permeate. */
    FILTERED,
    /** Condensed vapour. */
    DISTILLATE,
    /** Water conditioned for delivery. */
    FINISHED,
    /** A concentrate. */
    BRINE,
    /** Brine with its hardness taken out. */
    SOFTENED,
    /** What is left when the salts of value are gone. */
    PURGE
}
