/** Membrane units and their plant cost models, found as plugins. */
@NullMarked
package org.saltern.membranes.internal;

import org.jspecify.annotations.NullMarked;
