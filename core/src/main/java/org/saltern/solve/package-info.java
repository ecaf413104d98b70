/** What a solver implements, and the superstructure and models it works on. */
@NullMarked
package org.saltern.solve;

import org.jspecify.annotations.NullMarked;
