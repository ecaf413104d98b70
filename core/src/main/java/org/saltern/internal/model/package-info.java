/** Turns a plant and a layout into equations. */
@NullMarked
package org.saltern.internal.model;

import org.jspecify.annotations.NullMarked;
