/** The equations of one unit, pipe, source, sink or cost model, for either formulation. */
package org.saltern.internal.build;
