/** One layout, in the order of the flow. */
@NullMarked
package org.saltern.internal.flowsheet;

import org.jspecify.annotations.NullMarked;
