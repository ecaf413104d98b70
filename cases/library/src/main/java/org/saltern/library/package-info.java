/** The bundled cases and publications. */
@NullMarked
package org.saltern.library;

import org.jspecify.annotations.NullMarked;
