/** The plant as it was read: slots, pipes, limits, constraints and features. */
@NullMarked
package org.saltern.internal.plant;

import org.jspecify.annotations.NullMarked;
