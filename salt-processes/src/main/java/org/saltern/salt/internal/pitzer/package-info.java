/** Pitzer's ion-interaction model, as a chemistry and as a fluid. */
@NullMarked
package org.saltern.salt.internal.pitzer;

import org.jspecify.annotations.NullMarked;
