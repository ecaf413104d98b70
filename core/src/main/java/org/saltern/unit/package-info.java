/** What a technology implements to take part in a plant. */
@NullMarked
package org.saltern.unit;

import org.jspecify.annotations.NullMarked;
