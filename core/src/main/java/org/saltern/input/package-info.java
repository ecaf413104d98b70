/** A case as its author wrote it, and the faults that can be found in it. */
@NullMarked
package org.saltern.input;

import org.jspecify.annotations.NullMarked;
