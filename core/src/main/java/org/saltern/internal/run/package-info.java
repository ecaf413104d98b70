/** Solves, re-simulates and reports. */
@NullMarked
package org.saltern.internal.run;

import org.jspecify.annotations.NullMarked;
