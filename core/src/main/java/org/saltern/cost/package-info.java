/** Tagged quantities, cost lines and plant cost models. */
@NullMarked
package org.saltern.cost;

import org.jspecify.annotations.NullMarked;
