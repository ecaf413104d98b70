/** The JSON Schema of case files. */
@NullMarked
package org.saltern.internal.schema;

import org.jspecify.annotations.NullMarked;
