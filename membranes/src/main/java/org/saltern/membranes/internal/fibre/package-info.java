/** Hollow-fibre RO. */
@NullMarked
package org.saltern.membranes.internal.fibre;

import org.jspecify.annotations.NullMarked;
