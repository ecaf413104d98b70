/** Evaluates a flowsheet at one point, checks it and makes its result. */
package org.saltern.internal.simulate;
