/** Lays out and draws flow diagrams. */
@NullMarked
package org.saltern.runner.internal.diagram;

import org.jspecify.annotations.NullMarked;
