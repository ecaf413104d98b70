/** Published quantities, cost lines and their annual totals. */
@NullMarked
package org.saltern.internal.costing;

import org.jspecify.annotations.NullMarked;
