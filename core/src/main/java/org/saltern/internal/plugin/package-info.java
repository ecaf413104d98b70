/** Finds and wires plugins. */
@NullMarked
package org.saltern.internal.plugin;

import org.jspecify.annotations.NullMarked;
