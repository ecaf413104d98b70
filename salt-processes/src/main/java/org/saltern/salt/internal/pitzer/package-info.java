/** Pitzer's ion-interaction model, as a chemistry and as a fluid. */
package org.saltern.salt.internal.pitzer;
