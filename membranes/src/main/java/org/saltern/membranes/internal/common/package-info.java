/** Data, limits and prices that several membrane units share. */
@NullMarked
package org.saltern.membranes.internal.common;

import org.jspecify.annotations.NullMarked;
