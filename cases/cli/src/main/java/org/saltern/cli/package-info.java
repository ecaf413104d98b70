/** The {@code saltern} command. */
@NullMarked
package org.saltern.cli;

import org.jspecify.annotations.NullMarked;
