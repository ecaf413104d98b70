/** The commands, and what they share. */
@NullMarked
package org.saltern.cli.internal;

import org.jspecify.annotations.NullMarked;
