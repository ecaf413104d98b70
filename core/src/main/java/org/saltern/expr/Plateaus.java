package org.saltern.expr;

/** Shared by an evaluator and those nested in it: whether positive parts may go negative, and whether one has. */
final class Plateaus {
    boolean tilted;
    boolean reached;
}
