/** The equations of one unit, pipe, source, sink or cost model, for either formulation. */
@NullMarked
package org.saltern.internal.build;

import org.jspecify.annotations.NullMarked;
