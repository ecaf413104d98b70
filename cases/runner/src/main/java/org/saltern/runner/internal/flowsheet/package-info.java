/** Boxes and labelled arrows, laid out by ELK and drawn as SVG. */
@NullMarked
package org.saltern.runner.internal.flowsheet;

import org.jspecify.annotations.NullMarked;
