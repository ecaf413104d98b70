/** Values, parameters, quantities and settings of a case document, with their places and faults. */
@NullMarked
package org.saltern.internal.read.document;

import org.jspecify.annotations.NullMarked;
