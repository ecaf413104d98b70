/** A command's output, progress, interruption and exit code. */
@NullMarked
package org.saltern.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
