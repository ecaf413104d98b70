/** Turns a case document into a validated plant. */
@NullMarked
package org.saltern.internal.read;

import org.jspecify.annotations.NullMarked;
