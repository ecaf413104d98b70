/** The {@code saltern} command. */
@NullMarked
package org.saltern.cli.internal;

import org.jspecify.annotations.NullMarked;
