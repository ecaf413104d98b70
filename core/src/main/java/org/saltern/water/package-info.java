/** Species, streams and fluid models. */
@NullMarked
package org.saltern.water;

import org.jspecify.annotations.NullMarked;
