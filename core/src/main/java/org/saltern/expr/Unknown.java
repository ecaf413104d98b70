package org.saltern.expr;

/** One unknown of a system of equations: its bounds, and a rough guess between them. */
public record Unknown(Expr low, Expr high, Expr start) {}
