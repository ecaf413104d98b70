package org.saltern.internal.model;

import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;

/** A named number for the result. */
public record Figure(String name, Expr si, Measure shownIn) {}
