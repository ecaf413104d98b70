package org.saltern.salt.internal.balance;

import org.saltern.expr.Expr;

/**
 * An ion that a salt takes from the water.
 *
 * @param species its position in the medium
 * @param kgPerKgSalt how much of it a kg of salt takes
 * @param saturationKgPerKgWater how much of it stays dissolved
 */
record SaltIon(int species, double kgPerKgSalt, Expr saturationKgPerKgWater) {}
