/** The whole superstructure, with a flow for every candidate pipe. */
@NullMarked
package org.saltern.internal.program;

import org.jspecify.annotations.NullMarked;
